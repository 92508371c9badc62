import { type Repo } from '../repo.js';
import type { KnownRun } from '../run-ref.js';
export interface Stop {
    message: string;
    /** The workflow run that met the problem. */
    runUrl?: string;
    /** False where the app posts verdicts, since its check runs would never replace a commit status. */
    setsStatus: boolean;
}
/**
 * Tells a run's pull request that the run cannot go on until a person acts. No checkpoint was saved, so the last report
 * would otherwise stand, and that may say "merge". The next report replaces all of this.
 */
export declare function reportStopped(repo: Repo, publisher: Repo, { name, record: { playbook, project, base } }: KnownRun, { message, runUrl, setsStatus }: Stop): Promise<void>;
