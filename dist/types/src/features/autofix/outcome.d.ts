import type { Report } from '../../report/report.js';
import type { ReportedFix } from '../../report/reported-fix.js';
export type Fix = ReportedFix & NonNullable<Report['git']>;
export type Outcome = 'running'
/** The pull request has a newer commit. */
 | 'overtaken' | 'on-base' | 'cannot-run' | 'not-reproduced'
/** The checks pass since Baton's fix for another workflow. */
 | 'fixed-already'
/** The agent changed nothing. */
 | 'unchanged' | 'no-fix'
/** The next three are offered on a branch. */
 | 'unverified' | 'needs-review' | 'needs-base' | 'verified';
export interface Circumstances {
    status: Report['status'];
    /** How many attempts the agent made. */
    attempts: number;
    hasNewerCommit: boolean;
}
/** What a fix's run has come to. Only a `verified` fix is pushed. */
export declare function decideOutcome(fix: Fix, { status, attempts, hasNewerCommit }: Circumstances): Outcome;
/** The head of the pull request when CI failed. */
export declare function pullHeadOf({ merge, source }: Fix): string;
