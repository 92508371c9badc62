import type { TaskStatus } from '../../core/schedule/task-status.js';
import { type View } from './view.js';
/** One task, or several of one status that are folded together. */
export interface Box {
    key: string;
    column: number;
    status: TaskStatus;
    ids: string[];
}
/** The box of each task, by id. A large run's tasks share boxes, but a few that need attention keep a box each. */
export declare function boxTasks(view: View): Map<string, Box>;
