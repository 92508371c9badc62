import pLimit, { type LimitFunction } from 'p-limit';
import type { Host } from '../host.js';
import type { Assignment } from '../runner/assignment.js';
import { JobRunner } from '../runner/job.js';
import { Sightings } from '../sightings.js';
import type { AttemptOptions, Job, JobHandle, JobIdentity } from '../types.js';

/** The pool of runners for one attempt. */
export class Runners {
  readonly started = new Sightings<JobHandle>();
  readonly #busy = new Map<JobRunner, Promise<Job>>();
  readonly #limit: LimitFunction;
  #isShutDown = false;

  constructor(
    private readonly host: Host,
    private readonly hooks: Pick<AttemptOptions, 'beforeJob' | 'afterJob'>,
  ) {
    this.#limit = pLimit(host.maxParallelJobs);
  }

  /** Runs the job once a runner is free. */
  run(assignment: Assignment): Promise<Job> {
    return this.#limit(async () => {
      if (this.#isShutDown || assignment.cancellation.aborted) return unstartedJob(assignment.identity, 'cancelled');
      const job = await this.#execute(new JobRunner(this.host, assignment));
      if (!this.#isShutDown) await this.hooks.afterJob?.(job);
      return job;
    });
  }

  /** Kills the jobs that are running and starts no more. */
  async shutDown(): Promise<void> {
    this.#isShutDown = true;
    for (const runner of this.#busy.keys()) runner.handle.vanish();
    await Promise.allSettled(this.#busy.values());
  }

  #execute(runner: JobRunner): Promise<Job> {
    const job = runner.run(() => {
      this.started.add(runner.handle);
      return this.hooks.beforeJob?.(runner.handle);
    });
    this.#busy.set(runner, job);
    return job.finally(() => this.#busy.delete(runner));
  }
}

export function unstartedJob(identity: JobIdentity, conclusion: 'skipped' | 'cancelled'): Job {
  const nothing = { outputs: {}, steps: [], log: '', summary: '', annotations: [], commands: [], workspace: '' };
  return { ...identity, conclusion, ...nothing };
}
