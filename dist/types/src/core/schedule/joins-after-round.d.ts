import type { Task } from '../../playbook/model.js';
import type { Trees } from '../journal/events.js';
import type { Run } from '../run.js';
/** A turn whose work went into the run's tree, with the job's tree before and after it. */
export interface MergedTurn {
    task: string;
    job: string;
    lane: number;
    /** Its checks ran in a slot, and have not seen the other lanes of its job. */
    isInSlot?: boolean;
    before: Trees;
    after: Trees;
}
/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
export declare function unseenWork(run: Run, mergedTurns: MergedTurn[]): Map<Task, string[]>;
