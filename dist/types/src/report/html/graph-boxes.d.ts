import type { TaskStatus } from '../../schedule/standing.js';
import { type View } from './view.js';
/** One task, or several of one status that are folded together. */
export interface Box {
    key: string;
    column: number;
    status: TaskStatus;
    ids: string[];
}
/** The box of each task. However large the run, the boxes are few, and what needs attention keeps its own. */
export declare function boxTasks(view: View): Map<string, Box>;
