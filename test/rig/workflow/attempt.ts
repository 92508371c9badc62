import { workflowErrorMessage } from '../errors.js';
import type { Host } from '../host.js';
import { limits, outputBytes } from '../limits.js';
import { type RunFacts, workflowScope } from '../runner/assignment.js';
import type { Account } from '../state/accounts.js';
import type { AttemptOptions, Conclusion, JobHandle, Run } from '../types.js';
import { readConcurrency } from './concurrency.js';
import { combine, type JobResults } from './results.js';
import { Runners } from './runners.js';
import { Scheduler } from './scheduler.js';

interface Plan {
  facts: RunFacts;
  actor: Account;
  options: AttemptOptions;
  /** The attempt before, when only its failed jobs run again. */
  earlier?: JobResults;
  onProgress(action: 'in_progress' | 'completed'): void;
}

/** One attempt at a workflow run, from the queue to its conclusion. */
export class Attempt {
  readonly number: number;
  readonly actor: Account;
  readonly options: AttemptOptions;
  readonly finished: Promise<Run>;
  readonly runners: Runners;
  readonly createdAt: string;
  updatedAt: string;
  /** `pending` is the wait for a concurrency group. */
  status: 'queued' | 'pending' | 'in_progress' | 'completed' = 'queued';
  /** The API says `skipped` when every job was. */
  conclusion: Conclusion | null = null;
  results: JobResults = new Map();
  readonly #cancellation = new AbortController();

  constructor(
    private readonly host: Host,
    private readonly plan: Plan,
  ) {
    this.number = plan.facts.attempt;
    this.actor = plan.actor;
    this.options = plan.options;
    this.createdAt = this.updatedAt = host.clock.timestamp();
    this.runners = new Runners(host, this.number, plan.options);
    // The attempt starts once its run has listed it.
    this.finished = Promise.resolve()
      .then(() => this.#run())
      .finally(() => this.#complete());
    // A test may first wait for a job, or leave the run for `close` to end.
    this.finished.catch(() => {});
  }

  cancel(): void {
    this.#cancellation.abort();
  }

  async job(nameOrId: string): Promise<JobHandle> {
    const isWanted = ({ name, id }: JobHandle) => [name, id, id.split('/').at(-1)].includes(nameOrId);
    const job = await this.runners.started.first(isWanted);
    if (job) return job;
    await this.finished;
    throw new Error(`The run ended without starting a job '${nameOrId}'`);
  }

  async abandon(): Promise<void> {
    await this.runners.shutDown();
    await this.finished.catch(() => {});
  }

  async #run(): Promise<Run> {
    const { id, attempt, trigger } = this.plan.facts;
    const errors: string[] = [];
    try {
      await this.#runInTurn();
    } catch (error) {
      errors.push(workflowErrorMessage(error));
    } finally {
      await this.runners.shutDown();
    }

    const { result, jobs, errors: jobErrors } = combine([...this.results.values()]);
    errors.push(...jobErrors);
    if (jobs.reduce((bytes, job) => bytes + outputBytes(job.outputs), 0) > limits.runOutputBytes) {
      errors.push(`The outputs of the run exceed ${limits.runOutputBytes} bytes`);
    }
    const conclusion = this.#cancellation.signal.aborted ? 'cancelled' : errors.length > 0 ? 'failure' : result;
    this.conclusion = conclusion;
    const { sha } = trigger;
    return { id, attempt, sha, conclusion: conclusion === 'skipped' ? 'success' : conclusion, jobs, errors };
  }

  async #runInTurn(): Promise<void> {
    const { host, runners } = this;
    const { facts, earlier, onProgress } = this.plan;
    const concurrency = readConcurrency(facts.workflow.concurrency, workflowScope(facts), []);
    const run = { ...facts, groups: concurrency ? [concurrency.group] : [] };
    const cancellation = this.#cancellation.signal;
    this.status = 'pending';
    await host.groups.inTurn(concurrency, this.#cancellation, async () => {
      this.status = 'in_progress';
      onProgress('in_progress');
      this.results = await new Scheduler({ host, run, runners, cancellation, earlier }).runAll();
    });
  }

  #complete(): void {
    this.status = 'completed';
    this.conclusion ??= 'failure';
    this.updatedAt = this.host.clock.timestamp();
    this.runners.started.close();
    this.plan.onProgress('completed');
  }
}
