import pLimit, { type LimitFunction } from 'p-limit';
import { WorkflowError } from '../errors.js';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import type { Assignment } from '../runner/assignment.js';
import { JobRunner } from '../runner/job.js';
import { Sightings } from '../sightings.js';
import type { AttemptOptions, Job, JobHandle, JobIdentity } from '../types.js';
import { evaluate, isMapping } from './expressions.js';
import type { JobResult } from './results.js';

/** A job as the API lists it. */
export interface JobRecord {
  id: number;
  name: string;
  attempt: number;
  labels: string[];
  status: 'queued' | 'in_progress' | 'completed';
  createdAt: string;
  completedAt?: string;
  job?: Job;
}

/** The pool of runners for one attempt, and the list of its jobs. */
export class Runners {
  readonly started = new Sightings<JobHandle>();
  readonly records: JobRecord[] = [];
  readonly #busy = new Map<JobRunner, Promise<Job>>();
  readonly #limit: LimitFunction;
  #matrixJobs = 0;
  #isShutDown = false;

  constructor(
    private readonly host: Host,
    private readonly attempt: number,
    private readonly hooks: Pick<AttemptOptions, 'beforeJob' | 'afterJob'>,
  ) {
    this.#limit = pLimit(host.settings.maxParallelJobs);
  }

  /** Runs the job once a runner is free. */
  run(assignment: Assignment): Promise<Job> {
    const labels = labelsOf(assignment);
    const identity = { ...assignment.identity, runsOn: labels };
    const record = this.#record(identity);
    return this.#limit(async () => {
      if (this.#isShutDown || assignment.cancellation.aborted) {
        return this.#complete(record, unstartedJob(identity, 'cancelled'));
      }
      record.status = 'in_progress';
      const runner = new JobRunner(this.host, { ...assignment, identity, checkRunId: record.id });
      const job = this.#complete(record, await this.#execute(runner));
      if (!this.#isShutDown) await (this.hooks.afterJob ?? this.host.settings.afterJob)?.(job);
      return job;
    });
  }

  /** Lists a job that gets no runner. */
  pass(identity: JobIdentity, conclusion: 'skipped' | 'cancelled'): Job {
    return this.#complete(this.#record(identity), unstartedJob(identity, conclusion));
  }

  /** Lists the jobs that a partial re-run takes over. As on GitHub, they get new ids. */
  keep(result: JobResult): JobResult {
    for (const job of result.jobs) this.#complete(this.#record(job), job);
    return result;
  }

  countMatrixJobs(count: number): void {
    const { matrixLimitPer } = this.host.settings;
    const total = count + (matrixLimitPer === 'run' ? this.#matrixJobs : 0);
    if (total > limits.matrixJobs) {
      throw new WorkflowError(`${total} matrix jobs exceed the limit of ${limits.matrixJobs} per ${matrixLimitPer}`);
    }
    this.#matrixJobs = total;
  }

  /** Kills the jobs that are running and starts no more. */
  async shutDown(): Promise<void> {
    this.#isShutDown = true;
    for (const runner of this.#busy.keys()) runner.handle.vanish();
    await Promise.allSettled(this.#busy.values());
  }

  #record({ name, runsOn: labels = [] }: JobIdentity): JobRecord {
    const { host, attempt } = this;
    const createdAt = host.clock.timestamp();
    const record: JobRecord = { id: host.nextId(), name, attempt, labels, status: 'queued', createdAt };
    this.records.push(record);
    return record;
  }

  #complete(record: JobRecord, job: Job): Job {
    Object.assign(record, { job, status: 'completed', completedAt: this.host.clock.timestamp() });
    return job;
  }

  #execute(runner: JobRunner): Promise<Job> {
    const job = runner.run(() => {
      this.started.add(runner.handle);
      return (this.hooks.beforeJob ?? this.host.settings.beforeJob)?.(runner.handle);
    });
    this.#busy.set(runner, job);
    return job.finally(() => this.#busy.delete(runner));
  }
}

function labelsOf({ definition, contexts }: Assignment): string[] {
  const value = evaluate(definition['runs-on'] ?? null, { contexts });
  const labels = [isMapping(value) ? (value.labels ?? value.group) : value].flat();
  const isValid = labels.length > 0 && labels.every((label) => typeof label === 'string' && label !== '');
  if (!isValid) throw new WorkflowError(`Error when evaluating 'runs-on': unexpected value ${JSON.stringify(value)}`);
  return labels as string[];
}

function unstartedJob(identity: JobIdentity, conclusion: 'skipped' | 'cancelled'): Job {
  const texts = { log: '', servedLog: '', summary: '', workspace: '' };
  return { ...identity, conclusion, ...texts, outputs: {}, steps: [], annotations: [], commands: [] };
}
