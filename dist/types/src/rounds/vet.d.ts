import type { JournalEvent } from '../journal/events.js';
import type { Playbook } from '../playbook/model.js';
import type { Collected } from './collect.js';
/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
export declare function vet(playbook: Playbook, checkpoint: JournalEvent[], collected: Collected): Collected;
