import type { Host } from '../host.js';
import { limits, outputBytes } from '../limits.js';
import type { AttemptOptions, JobHandle, Run, RunHandle } from '../types.js';
import { githubProperties } from './github-context.js';
import { Runners } from './runners.js';
import { type JobResults, Scheduler } from './scheduler.js';
import type { Trigger } from './trigger.js';

interface Plan {
  id: number;
  runNumber: number;
  /** Of the attempt, from 1. */
  number: number;
  trigger: Promise<Trigger>;
  options: AttemptOptions;
  /** The attempt before, when only its failed jobs run again. */
  earlier?: JobResults;
}

/** One attempt at a workflow run, from its trigger to its conclusion. */
export class Attempt implements RunHandle {
  readonly id: number;
  readonly number: number;
  readonly finished: Promise<Run>;
  readonly #runners: Runners;
  readonly #cancellation = new AbortController();
  #results: JobResults | undefined;

  constructor(
    private readonly host: Host,
    private readonly plan: Plan,
  ) {
    this.id = plan.id;
    this.number = plan.number;
    this.#runners = new Runners(host, plan.options);
    this.finished = this.#run().finally(() => this.#runners.started.close());
    // A test may first wait for a job, or leave the run for `close` to end.
    this.finished.catch(() => {});
  }

  cancel = (): void => this.#cancellation.abort();

  job = async (nameOrId: string): Promise<JobHandle> => {
    const job = await this.#runners.started.first(({ name, id }) => name === nameOrId || id === nameOrId);
    if (job) return job;
    await this.finished;
    throw new Error(`The run ended without starting a job '${nameOrId}'`);
  };

  next(only: 'failed' | 'all', options: AttemptOptions): Attempt {
    const { secrets, env } = this.plan.options;
    return new Attempt(this.host, {
      ...this.plan,
      number: this.number + 1,
      options: { secrets, env, ...options },
      earlier: only === 'failed' ? this.#results : undefined,
    });
  }

  async abandon(): Promise<void> {
    await this.#runners.shutDown();
    await this.finished.catch(() => {});
  }

  async #run(): Promise<Run> {
    const { id, number: attempt, earlier, options } = this.plan;
    const trigger = await this.plan.trigger;
    const github = githubProperties(this.host, trigger, this.plan);
    const scheduler = new Scheduler({
      run: { id, attempt, trigger, github, secrets: options.secrets ?? {}, env: options.env ?? {} },
      runners: this.#runners,
      cancellation: this.#cancellation.signal,
      matrixLimitPer: this.host.matrixLimitPer,
      earlier,
    });
    try {
      this.#results = await scheduler.runAll();
    } finally {
      await this.#runners.shutDown();
    }

    const results = [...this.#results.values()];
    const jobs = results.flatMap((result) => result.legs);
    const errors = results.flatMap((result) => result.error ?? []);
    if (jobs.reduce((bytes, job) => bytes + outputBytes(job.outputs), 0) > limits.runOutputBytes) {
      errors.push(`The outputs of the run exceed ${limits.runOutputBytes} bytes`);
    }
    const hasFailed = errors.length > 0 || results.some(({ result }) => result === 'failure');
    const conclusion = this.#cancellation.signal.aborted ? 'cancelled' : hasFailed ? 'failure' : 'success';
    return { id, attempt, sha: trigger.sha, conclusion, jobs, errors };
  }
}
