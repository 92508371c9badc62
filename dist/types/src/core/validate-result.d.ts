import type { Playbook } from '../playbook/model.js';
import type { JobResult } from './job-result.js';
import type { JournalEvent } from './journal/events.js';
/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
export declare function validateResult(playbook: Playbook, checkpoint: JournalEvent[], collected: JobResult): JobResult;
