import { setMaxListeners } from 'node:events';
import pLimit from 'p-limit';
import type { Assignment, RunFacts } from '../runner/assignment.js';
import type { Conclusion, Job, MatrixValues, Strings } from '../types.js';
import { Expression, evaluateText, isTrue, type Scope } from './expressions.js';
import { describeLeg, type Strategy } from './matrix.js';
import type { JobDefinition } from './parse.js';
import type { Runners } from './runners.js';
import type { JobResult } from './scheduler.js';

interface Expansion {
  run: RunFacts;
  id: string;
  definition: JobDefinition;
  scope: Scope;
  strategy: Strategy;
  /** The same legs in the attempt before. Those that passed do not run again. */
  earlierLegs: Job[];
  /** Cancels every leg. */
  stop: AbortController;
}

/** Runs one entry under `jobs`: each leg of its matrix, or the single job. */
export async function runLegs(expansion: Expansion, runners: Runners): Promise<JobResult> {
  const { definition, strategy, earlierLegs, stop } = expansion;
  setMaxListeners(0, stop.signal);
  const planned = (strategy.legs ?? [undefined]).map((matrix, index) => {
    const assignment = assign(expansion, matrix, index);
    return { assignment, mayFail: isTrue(definition['continue-on-error'], assignment), earlier: earlierLegs[index] };
  });

  const results = new Set<Conclusion>();
  const outputs: Strings = {};
  const limit = pLimit(strategy.maxParallel);
  const legs = planned.map(({ assignment, mayFail, earlier }) =>
    limit(async () => {
      const job = earlier?.conclusion === 'success' ? earlier : await runners.run(assignment);
      const result = job.conclusion === 'failure' && mayFail ? 'success' : job.conclusion;
      if (result === 'failure' && strategy.failFast) stop.abort();
      results.add(result);
      // Legs share one set of outputs, and the last to finish wins.
      Object.assign(outputs, job.outputs);
      return job;
    }),
  );
  return { legs: await Promise.all(legs), outputs, result: worstOf(results) };
}

function worstOf(results: Set<Conclusion>): Conclusion {
  return (['failure', 'cancelled'] as const).find((result) => results.has(result)) ?? 'success';
}

function assign(expansion: Expansion, matrix: MatrixValues | undefined, index: number): Assignment {
  const { run, id, definition, scope, strategy, stop } = expansion;
  const contexts = {
    ...scope.contexts,
    matrix: matrix ?? null,
    strategy: {
      'fail-fast': strategy.failFast,
      'max-parallel': strategy.maxParallel,
      'job-index': index,
      'job-total': strategy.legs?.length ?? 1,
    },
  };
  const title = evaluateText(definition.name, { contexts }) || id;
  const name = matrix && !(definition.name instanceof Expression) ? `${title} (${describeLeg(matrix)})` : title;
  const identity = { runId: run.id, attempt: run.attempt, id, name, matrix };
  return { run, identity, definition, contexts, cancellation: stop.signal };
}
