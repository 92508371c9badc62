import type { Repository } from './repository.js';
import type { Tokens } from './server/tokens.js';
import type { Strings } from './types.js';

/** How long a cancelled step has after SIGINT, and then after SIGTERM. */
export interface CancelGrace {
  interruptMs: number;
  terminateMs: number;
}

export interface Settings {
  /** Where the actions of other repositories are: `owner/name` to a folder. Any `@ref` matches. */
  actions: Strings;
  /** How many jobs of a run have a runner at once. Default 3. */
  maxParallelJobs: number;
  /** GitHub documents 256 matrix jobs per run, and is said to count them per matrix. Default `run`. */
  matrixLimitPer: 'run' | 'matrix';
  /** Default 7.5 s and 2.5 s, as on GitHub. */
  cancelGrace: CancelGrace;
}

/** What every run and job of one stand-in shares. */
export interface Host extends Settings {
  /** Holds the repository and each job's folder. */
  folder: string;
  /** The PATH of a job. */
  searchPath: string;
  origin: string;
  repository: Repository;
  tokens: Tokens;
}
