import { setMaxListeners } from 'node:events';
import pLimit from 'p-limit';
import { type Assignment, identify, type RunFacts } from '../runner/assignment.js';
import type { MatrixValues, Strings } from '../types.js';
import { Expression, evaluateText, isTrue, type Scope } from './expressions.js';
import { describeLeg, type Strategy } from './matrix.js';
import type { JobDefinition } from './parse.js';
import { combine, type JobResult } from './results.js';

interface Expansion {
  run: RunFacts;
  id: string;
  definition: JobDefinition;
  scope: Scope;
  strategy: Strategy;
  /** Cancels every leg. */
  stop: AbortController;
}

type RunLeg = (assignment: Assignment, index: number) => Promise<JobResult>;

/** Runs one entry under `jobs`: each leg of its matrix, or the single job. */
export async function runLegs(expansion: Expansion, runLeg: RunLeg): Promise<JobResult> {
  const { definition, strategy, stop } = expansion;
  setMaxListeners(0, stop.signal);
  const planned = (strategy.legs ?? [undefined]).map((matrix, index) => {
    const assignment = assign(expansion, matrix, index);
    return { assignment, mayFail: isTrue(definition['continue-on-error'], assignment) };
  });

  const outputs: Strings = {};
  const limit = pLimit(strategy.maxParallel);
  const running = planned.map(({ assignment, mayFail }, index) =>
    limit(async (): Promise<JobResult> => {
      const leg = await runLeg(assignment, index);
      const result = leg.result === 'failure' && mayFail ? 'success' : leg.result;
      if (result === 'failure' && strategy.failFast) stop.abort();
      // Legs share one set of outputs, and the last to finish wins.
      Object.assign(outputs, leg.outputs);
      return { ...leg, result };
    }),
  );
  const legs = await Promise.all(running);
  return { ...combine(legs), outputs, legs };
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
  return { run, identity: { ...identify(run, id, name), matrix }, definition, contexts, cancellation: stop.signal };
}
