import type { Repo } from '../github/repo.js';
import type { Run } from '../schedule/run.js';
/** Puts a fix's attempts on its pull request's record. A lost job may have held one, so it counts. */
export declare function countAttempts(repo: Repo, run: Run): Promise<void>;
