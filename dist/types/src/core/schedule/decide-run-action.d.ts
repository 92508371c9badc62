import type { Task } from '../../playbook/model.js';
import type { Ending } from '../journal/events.js';
import type { Run } from '../run.js';
export type NextAction = 
/** Tasks that were reopened by a merge conflict or a failed join. They run one at a time, before any other task. */
{
    do: 'repair';
    tasks: Task[];
}
/** The tasks in `join` are checked again, and `tasks` run only if those checks hold. At most one list is empty. */
 | {
    do: 'work';
    join: Task[];
    tasks: Task[];
} | {
    do: 'gate';
} | {
    do: 'end';
    ending: Ending;
};
/** What a run does next, given that no task is in the middle of a turn. */
export declare function nextAction(run: Run): NextAction;
export declare function isOutOfTime({ playbook, state }: Run): boolean;
export declare function isRepair(run: Run, task: Task): boolean;
