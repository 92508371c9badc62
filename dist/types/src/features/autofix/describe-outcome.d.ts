import type { Repo } from '../../github/repo.js';
import type { Report } from '../../report/report.js';
import { type Fix, type Outcome } from './outcome.js';
/** The status comment for each outcome. */
export interface Comment {
    headline: string;
    paragraphs: (string | false | undefined)[];
}
export interface Facts {
    repo: Pick<Repo, 'url'>;
    report: Pick<Report, 'failures' | 'tasks' | 'reason'>;
    fix: Fix;
    attempts: number;
    /** The tip of the fix's own branch. */
    published?: string;
    /** What the record says of the last attempt. */
    tried?: string;
    /** Why GitHub did not push the fix, or did not run the jobs again. */
    refusal?: string;
    startsCi: boolean;
    /** CI had failed on an earlier commit than the one that the fix began on. */
    isCarriedOver?: boolean;
}
export declare function describeOutcome(outcome: Outcome, facts: Facts): Comment;
