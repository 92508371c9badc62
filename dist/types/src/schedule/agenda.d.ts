import type { Ending } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import type { Run } from './run.js';
export type Agenda = 
/** Tasks whose work clashed with other work. They go one after another, before anything else. */
{
    do: 'repair';
    tasks: Task[];
}
/** `join` comes first, and `tasks` only if it holds. Either may be empty, but not both. */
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
export declare function agenda(run: Run): Agenda;
export declare function isOutOfTime({ playbook, state }: Run): boolean;
