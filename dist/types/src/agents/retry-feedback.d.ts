import type { TaskState } from '../core/journal/state.js';
/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export declare function feedbackFor(state: Readonly<TaskState>): string;
