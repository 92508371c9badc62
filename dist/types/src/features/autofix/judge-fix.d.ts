import type { Incident } from '../../core/journal/events.js';
import type { RunEnd } from '../../engine/features.js';
import type { Git } from '../../workspace/git/git.js';
import { type ProposedFix, type ReviewReason } from './guard/reasons-for-review.js';
/** Decides whether a fix may be pushed. It runs in the plan job and reads the commits, so no agent has a say. */
export declare function judgeFix({ run, policy, ending, git }: RunEnd): Promise<void>;
/** A file that the policy's own checks only print or search is what they are about, so changing it is no weakening. */
export declare function reviewUnderPolicy(fix: ProposedFix, stated: string[]): Promise<ReviewReason[]>;
/**
 * Makes the commits of a fix, which stand on the merge, again on the pull request's head. Undefined unless merging the
 * result with the base gives exactly the files that were checked.
 */
export declare function moveOntoHead(git: Git, { head, base }: NonNullable<Incident['merge']>, merge: string, fixed: string): Promise<string | undefined>;
