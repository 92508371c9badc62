import type { Task } from '../../playbook/model.js';
import type { Job } from '../journal/events.js';
import type { Run } from '../run.js';
import type { Queue, Work } from './queue.js';
export interface JobClock {
    /** The job's time limit, and how much of it has gone. */
    limitMs: number;
    elapsedMs(): number;
}
/** One job's share of a round: its hooks, its join, its lanes, and the gate if it may run that. */
export declare class JobQueue implements Queue {
    #private;
    constructor(run: Run, job: Job, clock: JobClock, slots?: number);
    next(): Work | undefined;
    turnEnded({ id }: Task, hasChangedTree: boolean): void;
}
