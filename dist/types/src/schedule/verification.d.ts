import type { Finding, Verification } from '../journal/events.js';
import type { Attempt } from '../journal/state.js';
import type { Task } from '../playbook/model.js';
/** What a verifier's findings come to. Unless it has judged every criterion, they come to nothing. */
export declare function outcomeOf(task: Task, { findings, problem }: Verification): Finding['verdict'] | 'unreadable';
export declare function describeUnmet(verification: Verification | undefined): string;
export declare function detailUnmet(verification: Verification | undefined): string;
export declare function hasFailed({ end, evidence, verification }: Attempt): boolean;
