export type Conclusion = 'success' | 'failure' | 'cancelled' | 'skipped';
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type Strings = Record<string, string>;
export type MatrixValues = Record<string, Json>;

export interface TriggerOptions {
  /** Default `push`. The workflow must listen to it. */
  event?: 'push' | 'workflow_dispatch';
  /** A branch, by default `main`. */
  ref?: string;
  inputs?: Record<string, string | number | boolean>;
}

export interface AttemptOptions {
  secrets?: Strings;
  /** Added to the runner's own environment in every job. */
  env?: Strings;
  /** Awaited before the first step, so it must not wait for `logged`. A hook that throws ends the run. */
  beforeJob?(job: JobHandle): unknown;
  /** Awaited before any job that needs this one starts. */
  afterJob?(job: Job): unknown;
}

export type RunOptions = TriggerOptions & AttemptOptions;

export interface Run {
  id: number;
  attempt: number;
  sha: string;
  conclusion: Exclude<Conclusion, 'skipped'>;
  /** In the order of the workflow file, one entry for each leg of a matrix. */
  jobs: Job[];
  /** What GitHub reports on the run and not on a job, such as an empty matrix. */
  errors: string[];
}

export interface RunHandle {
  id: number;
  /** Rejects when the workflow is invalid, is not triggered, or needs something that the rig does not model. */
  finished: Promise<Run>;
  cancel(): void;
  /** The first job with this name, id or key, once it has started. Rejects if the run ends without one. */
  job(nameOrId: string): Promise<JobHandle>;
}

export interface JobIdentity {
  runId: number;
  /** A job that a partial re-run kept still has the attempt in which it ran. */
  attempt: number;
  /** The key under `jobs`, which the legs of a matrix share. In a called workflow it is `caller/key`. */
  id: string;
  /** As GitHub shows it, such as `work (a)` or `caller / work (a)`. */
  name: string;
  matrix?: MatrixValues;
  /** The labels, for a job that asked for a runner. */
  runsOn?: string[];
}

export interface Job extends JobIdentity {
  conclusion: Conclusion;
  outputs: Strings;
  steps: Step[];
  log: string;
  /** The log as the API serves it: with times, and with each step's script before its output. */
  servedLog: string;
  summary: string;
  annotations: Annotation[];
  /** The workflow commands that the runner acted on, not masked. */
  commands: Command[];
  /** Kept until the rig closes. Empty for a job that never started. */
  workspace: string;
}

export interface JobHandle extends JobIdentity {
  workspace: string;
  /** The job's `GITHUB_TOKEN`. */
  token: string;
  /** The first log line that matches, past or future. Rejects if the job ends without one. */
  logged(pattern: string | RegExp): Promise<string>;
  /** Sends SIGKILL to the current step's entry process. The job goes on to its later steps and post steps. */
  killStep(): void;
  /** Loses the runner: every process of the job dies, no further step runs, and the job fails without outputs. */
  vanish(): void;
}

export interface Step {
  name: string;
  /** As GitHub shows it: `Run` and the first line of the command, for a step without a name. */
  title: string;
  /** The script, or what the step `uses`. */
  command: string;
  /** The result before `continue-on-error` is applied. */
  outcome: Conclusion;
  conclusion: Conclusion;
  outputs: Strings;
}

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  /** `title`, `file`, `line` and the like. */
  properties: Strings;
}

export interface Command {
  name: string;
  properties: Strings;
  value: string;
}
