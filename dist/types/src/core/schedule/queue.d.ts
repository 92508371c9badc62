import type { ProjectEvent, Task } from '../../playbook/model.js';
import type { Ending } from '../journal/events.js';
/** One piece of work for the engine's loop. Only turns run side by side; all else waits until nothing is running. */
export type Work = 
/** Nothing else runs beside a turn that `isAlone`, so it needs no slot. */
{
    do: 'turn';
    task: Task;
    isAlone: boolean;
    lane?: number;
} | {
    do: 'recheck';
    tasks: Task[];
    occasion: 'lane' | 'join';
}
/** `followsJoin` says that the tree is the one that a join has just checked, so that its results still hold. */
 | {
    do: 'gate';
    followsJoin: boolean;
} | {
    do: 'hook';
    event: ProjectEvent;
};
export type Turn = Extract<Work, {
    do: 'turn';
}>;
/** Says which work the loop may take: all of a run, or one job's share of a round. */
export interface Queue {
    /** The work to start now. None while `isIdle` means that the loop is done. */
    next(isIdle: boolean): Work | undefined;
    /** A task that is still `running` after its turn has work to finish in the run's own tree. */
    turnEnded(task: Task, hasChangedTree: boolean): void;
}
/** The project's hook that is due when a run ends in this way. */
export declare function endHookOf({ status }: Ending): ProjectEvent | undefined;
