import type { Report } from '../../report/report.js';
import type { ReportedFix } from '../../report/reported-fix.js';

export type Fix = ReportedFix & NonNullable<Report['git']>;

export type Outcome =
  | 'running'
  /** The pull request has a newer commit. */
  | 'overtaken'
  | 'on-base'
  | 'cannot-run'
  | 'not-reproduced'
  /** The checks pass since Baton's fix for another workflow. */
  | 'fixed-already'
  /** The agent changed nothing. */
  | 'unchanged'
  | 'no-fix'
  /** The next three are offered on a branch. */
  | 'unverified'
  | 'needs-review'
  | 'needs-base'
  | 'verified';

export interface Circumstances {
  status: Report['status'];
  /** How many attempts the agent made. */
  attempts: number;
  hasNewerCommit: boolean;
}

/** What a fix's run has come to. Only a `verified` fix is pushed. */
export function decideOutcome(fix: Fix, { status, attempts, hasNewerCommit }: Circumstances): Outcome {
  if (status === 'running') return 'running';
  if (hasNewerCommit) return 'overtaken';
  if (status !== 'passed') {
    if (fix.isMisconfigured) return 'cannot-run';
    if (attempts === 0 && fix.waivers?.some(({ cause }) => cause === 'on-base')) return 'on-base';
    return fix.isUnchanged ? 'unchanged' : 'no-fix';
  }
  if (fix.head === fix.source || attempts === 0) return fix.checks.length > 0 ? 'not-reproduced' : 'unchanged';
  if (fix.checks.length === 0) return 'unverified';
  if (fix.review?.length) return 'needs-review';
  return fix.needsBase ? 'needs-base' : 'verified';
}

/** The head of the pull request when CI failed. */
export function pullHeadOf({ merge, source }: Fix): string {
  return merge?.head ?? source;
}
