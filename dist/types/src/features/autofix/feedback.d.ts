import type { LateReview } from '../../core/review.js';
import { type CiRun } from '../../github/ci-runs.js';
import type { EventContext } from '../../github/event-context.js';
import type { StartContext } from '../../github/hooks.js';
import { type RunRefStore } from '../../github/run-ref.js';
/** Dispatches the run whose pull request has failed. Returns the reason if it does not. */
export declare function sendFeedback({ repo, runRefs, policy, send }: EventContext, ci: CiRun): Promise<string | undefined>;
/** What the run is told, of every workflow that has failed on its head by now. Only `ciRun` comes from the request. */
export declare function readFeedback(context: StartContext, runRefs: RunRefStore | undefined, ciRun: number, on: number): Promise<LateReview>;
