import type { NewEvent } from '../journal/events.js';
import type { Run } from '../run.js';
/**
 * Finds the agents' tasks that have only got a new id, so that they are not paid for again: one has left the playbook,
 * and one with the same fingerprint has come. A script is not matched, because it may act on its id.
 */
export declare function renamedTasks(run: Run): NewEvent[];
