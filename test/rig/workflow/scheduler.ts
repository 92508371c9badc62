import { setMaxListeners } from 'node:events';
import { workflowErrorMessage } from '../errors.js';
import type { Host } from '../host.js';
import { type Assignment, identify, type RunFacts, workflowScope } from '../runner/assignment.js';
import { enterCall, outputsOfCall } from './call.js';
import { readConcurrency } from './concurrency.js';
import { evaluate, isTrue, type Scope, type Template } from './expressions.js';
import { runLegs } from './legs.js';
import { readStrategy } from './matrix.js';
import type { JobDefinition } from './parse.js';
import { combine, type JobResult, type JobResults, resultOfJob } from './results.js';
import type { Runners } from './runners.js';

interface Setting {
  host: Host;
  run: RunFacts;
  runners: Runners;
  cancellation: AbortSignal;
  earlier?: JobResults;
}

/** Decides which jobs of one workflow file run, and when. A called workflow gets a scheduler of its own. */
export class Scheduler {
  readonly #results = new Map<string, Promise<JobResult>>();

  constructor(private readonly setting: Setting) {
    setMaxListeners(0, setting.cancellation);
  }

  runAll(): Promise<JobResults> {
    return this.#resultsOf(Object.keys(this.setting.run.workflow.jobs));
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
    const { earlier, runners } = this.setting;
    const isUndisturbed = [...ancestors].every(([ancestor, result]) => result === earlier?.get(ancestor));
    const before = isUndisturbed ? earlier?.get(id) : undefined;
    if (before?.result === 'success' || before?.result === 'skipped') return runners.keep(before);
    try {
      return await this.#runIfWanted(id, ancestors, before);
    } catch (error) {
      return { result: 'failure', outputs: {}, jobs: [], errors: [`Job '${id}': ${workflowErrorMessage(error)}`] };
    }
  }

  async #runIfWanted(id: string, ancestors: JobResults, before: JobResult | undefined): Promise<JobResult> {
    const { run, runners, cancellation } = this.setting;
    const definition = this.#definitionOf(id);
    const scope = () => this.#scopeOf(definition, ancestors);
    if (!isTrue(definition.if, scope())) {
      return resultOfJob(runners.pass(identify(run, id, id), cancellation.aborted ? 'cancelled' : 'skipped'));
    }
    const strategy = readStrategy(evaluate(definition.strategy ?? {}, scope()));
    runners.countMatrixJobs(strategy.legs?.length ?? 0);

    // When the run is cancelled, a job goes on if its condition still holds.
    const stop = new AbortController();
    const reconsider = () => isTrue(definition.if, scope()) || stop.abort();
    cancellation.addEventListener('abort', reconsider);
    try {
      return await runLegs({ run, id, definition, scope: scope(), strategy, stop }, (assignment, index) =>
        this.#runLeg(assignment, before?.legs?.[index]),
      );
    } finally {
      cancellation.removeEventListener('abort', reconsider);
    }
  }

  async #runLeg(leg: Assignment, before: JobResult | undefined): Promise<JobResult> {
    const { runners } = this.setting;
    if (before?.result === 'success') return runners.keep(before);
    return this.#inGroup(leg, leg.definition.concurrency, leg, async (admitted) =>
      leg.definition.uses ? this.#call(admitted, before?.called) : resultOfJob(await runners.run(admitted)),
    );
  }

  #call(caller: Assignment, earlier: JobResults | undefined): Promise<JobResult> {
    const callee = enterCall(this.setting.host, caller);
    const scope = workflowScope(callee);
    return this.#inGroup({ ...caller, run: callee }, callee.workflow.concurrency, scope, async (admitted) => {
      const { run, cancellation } = admitted;
      const called = await new Scheduler({ ...this.setting, run, cancellation, earlier }).runAll();
      return { ...combine([...called.values()]), outputs: outputsOfCall(run, called, scope), called };
    });
  }

  async #inGroup(
    leg: Assignment,
    template: Template | undefined,
    scope: Scope,
    work: (admitted: Assignment) => Promise<JobResult>,
  ): Promise<JobResult> {
    const { host, runners } = this.setting;
    const concurrency = readConcurrency(template, scope, leg.run.groups);
    if (!concurrency) return work(leg);
    const stop = new AbortController();
    if (leg.cancellation.aborted) stop.abort();
    leg.cancellation.addEventListener('abort', () => stop.abort());
    const run = { ...leg.run, groups: [...leg.run.groups, concurrency.group] };
    const result = await host.groups.inTurn(concurrency, stop, () => work({ ...leg, run, cancellation: stop.signal }));
    return result ?? resultOfJob(runners.pass(leg.identity, 'cancelled'));
  }

  /** `needs` holds only the direct dependencies, but the status functions look at every ancestor. */
  #scopeOf(definition: JobDefinition, ancestors: JobResults): Scope {
    const { run, cancellation } = this.setting;
    const needs = [...ancestors]
      .filter(([id]) => definition.needs.includes(id))
      .map(([id, { result, outputs }]) => [id, { result, outputs }]);
    const results = [...ancestors.values()].map(({ result }) => result);
    return {
      contexts: { ...workflowScope(run).contexts, needs: Object.fromEntries(needs) },
      status: {
        success: !cancellation.aborted && results.every((result) => result === 'success'),
        failure: results.includes('failure'),
        cancelled: cancellation.aborted,
      },
    };
  }

  #ancestorsOf(id: string): string[] {
    const ancestors = new Set(this.#definitionOf(id).needs);
    for (const ancestor of ancestors) for (const next of this.#definitionOf(ancestor).needs) ancestors.add(next);
    return [...ancestors];
  }

  #definitionOf(id: string): JobDefinition {
    const definition = this.setting.run.workflow.jobs[id];
    if (!definition) throw new Error(`The workflow has no job '${id}'`);
    return definition;
  }
}
