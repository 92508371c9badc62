import { setMaxListeners } from 'node:events';
import { WorkflowError, workflowErrorMessage } from '../errors.js';
import type { Settings } from '../host.js';
import { limits } from '../limits.js';
import type { RunFacts } from '../runner/assignment.js';
import type { Conclusion, Job, Strings } from '../types.js';
import { evaluate, isTrue, type Scope } from './expressions.js';
import { runLegs } from './legs.js';
import { readStrategy, type Strategy } from './matrix.js';
import type { JobDefinition } from './parse.js';
import { type Runners, unstartedJob } from './runners.js';

/** How one entry under `jobs` ended, over all its legs. */
export interface JobResult {
  result: Conclusion;
  outputs: Strings;
  legs: Job[];
  /** Why the job could not be started. */
  error?: string;
}

export type JobResults = Map<string, JobResult>;

interface Setting extends Pick<Settings, 'matrixLimitPer'> {
  run: RunFacts;
  runners: Runners;
  cancellation: AbortSignal;
  earlier?: JobResults;
}

/** Decides which jobs of an attempt run, and when. */
export class Scheduler {
  readonly #results = new Map<string, Promise<JobResult>>();
  #matrixJobs = 0;

  constructor(private readonly setting: Setting) {
    setMaxListeners(0, setting.cancellation);
  }

  runAll(): Promise<JobResults> {
    return this.#resultsOf(Object.keys(this.setting.run.trigger.workflow.jobs));
  }

  async #resultsOf(ids: string[]): Promise<JobResults> {
    const entries = ids.map(async (id) => {
      const result = this.#results.get(id) ?? this.#decide(id);
      this.#results.set(id, result);
      return [id, await result] as const;
    });
    return new Map(await Promise.all(entries));
  }

  async #decide(id: string): Promise<JobResult> {
    const ancestors = await this.#resultsOf(this.#ancestorsOf(id));
    // A partial re-run keeps what did not fail, unless something that it depends on has run again.
    const { earlier } = this.setting;
    const isUndisturbed = [...ancestors].every(([ancestor, result]) => result === earlier?.get(ancestor));
    const before = isUndisturbed ? earlier?.get(id) : undefined;
    if (before?.result === 'success' || before?.result === 'skipped') return before;
    try {
      return await this.#runIfWanted(id, ancestors, before?.legs ?? []);
    } catch (error) {
      return { result: 'failure', outputs: {}, legs: [], error: `Job '${id}': ${workflowErrorMessage(error)}` };
    }
  }

  async #runIfWanted(id: string, ancestors: JobResults, earlierLegs: Job[]): Promise<JobResult> {
    const { run, runners, cancellation } = this.setting;
    const definition = this.#definitionOf(id);
    const scope = () => this.#scopeOf(definition, ancestors);
    if (!isTrue(definition.if, scope())) {
      const result = cancellation.aborted ? 'cancelled' : 'skipped';
      const identity = { runId: run.id, attempt: run.attempt, id, name: id };
      return { result, outputs: {}, legs: [unstartedJob(identity, result)] };
    }
    const strategy = readStrategy(evaluate(definition.strategy ?? {}, scope()));
    this.#countMatrixJobs(strategy);

    // When the run is cancelled, a job goes on if its condition still holds.
    const stop = new AbortController();
    const reconsider = () => isTrue(definition.if, scope()) || stop.abort();
    cancellation.addEventListener('abort', reconsider);
    try {
      return await runLegs({ run, id, definition, scope: scope(), strategy, earlierLegs, stop }, runners);
    } finally {
      cancellation.removeEventListener('abort', reconsider);
    }
  }

  /** `needs` holds only the direct dependencies, but the status functions look at every ancestor. */
  #scopeOf(definition: JobDefinition, ancestors: JobResults): Scope {
    const { run, cancellation } = this.setting;
    const needs = [...ancestors]
      .filter(([id]) => definition.needs.includes(id))
      .map(([id, { result, outputs }]) => [id, { result, outputs }]);
    const results = [...ancestors.values()].map(({ result }) => result);
    return {
      contexts: {
        github: { ...run.github, event: run.trigger.payload },
        inputs: run.trigger.inputs,
        vars: {},
        needs: Object.fromEntries(needs),
      },
      status: {
        success: !cancellation.aborted && results.every((result) => result === 'success'),
        failure: results.includes('failure'),
        cancelled: cancellation.aborted,
      },
    };
  }

  #countMatrixJobs({ legs = [] }: Strategy): void {
    const { matrixLimitPer } = this.setting;
    const total = legs.length + (matrixLimitPer === 'run' ? this.#matrixJobs : 0);
    if (total > limits.matrixJobs) {
      throw new WorkflowError(`${total} matrix jobs exceed the limit of ${limits.matrixJobs} per ${matrixLimitPer}`);
    }
    this.#matrixJobs = total;
  }

  #ancestorsOf(id: string): string[] {
    const ancestors = new Set(this.#definitionOf(id).needs);
    for (const ancestor of ancestors) for (const next of this.#definitionOf(ancestor).needs) ancestors.add(next);
    return [...ancestors];
  }

  #definitionOf(id: string): JobDefinition {
    const definition = this.setting.run.trigger.workflow.jobs[id];
    if (!definition) throw new Error(`The workflow has no job '${id}'`);
    return definition;
  }
}
