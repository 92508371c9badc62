import type { Task } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import { type Step } from './step-types.js';
/** What a task does next in its turn. It depends on the journal alone, so a turn resumes from any event. */
export declare function nextStep(run: Run, task: Task): Step;
/** Whether a finished task is open only because upstream work was redone, or because its verdict is asked for again. */
export declare function isRecheck({ reopening, isVerdictRepeated }: Readonly<TaskState>): boolean;
export declare function canAttempt(run: Run, task: Task): boolean;
