import type { RunEnd } from '../../engine/features.js';
import type { Task } from '../../playbook/model.js';
/** A spec's bytes with its status set to complete, wherever it states one. Its encoding is kept. */
export declare function markComplete(bytes: Buffer): Buffer;
/** Whether two versions of a spec differ only in their status, their ticked boxes and their white space. */
export declare function isSameSpec({ spec }: Task, one: Buffer, other: Buffer): boolean;
/** Sets the status of the specs that a run has built, once it has passed. */
export declare function completeSpecs({ run, ending, files }: RunEnd): Promise<void>;
