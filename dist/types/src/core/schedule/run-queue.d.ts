import type { Task } from '../../playbook/model.js';
import type { Ending } from '../journal/events.js';
import type { Run } from '../run.js';
import type { Queue, Work } from './queue.js';
/** The work of a whole run, for a loop that has all of it. It records the repairs and joins that a plan job would. */
export declare class RunQueue implements Queue {
    #private;
    /** Set once there is nothing left to do but the last hook. */
    ending?: Ending;
    constructor(run: Run, workers: number);
    next(isIdle: boolean): Work | undefined;
    turnEnded(task: Task): void;
}
