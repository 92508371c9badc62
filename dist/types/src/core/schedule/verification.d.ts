import type { Task } from '../../playbook/model.js';
import type { Finding, Verification } from '../journal/events.js';
import type { Attempt } from '../journal/state.js';
/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
export declare function outcomeOf(task: Task, { findings, problem }: Verification): Finding['verdict'] | 'unreadable';
export declare function describeUnmet(verification: Verification | undefined): string;
export declare function detailUnmet(verification: Verification | undefined): string;
export declare function hasFailed({ end, evidence, verification, isQuestion }: Attempt): boolean;
