import type { CiRun } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import { type FixRecord } from './record.js';
export declare const DECLINED = "\u2796 Autofix did not run";
export declare function linksTo(runs: CiRun[]): string;
/** Autofix keeps one status comment for each workflow of a pull request, and edits it in place. */
export declare function postStatusComment(repo: Repo, about: number | {
    pull: number;
    suffix?: string;
}, headline: string, ...paragraphs: (string | false | undefined)[]): Promise<void>;
/** Says that the attempts are used up. This is a new comment, since an edit notifies nobody. */
export declare function postHandoverComment(repo: Repo, pull: number, record: FixRecord): Promise<void>;
