import type { ChangeRequest } from '../core/journal/state.js';
/** What people have asked of a task, for the prompts of its agent and its verifier. Empty if they have asked nothing. */
export declare function describeRequests(requests: ChangeRequest[]): string;
