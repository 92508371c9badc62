import type { Task } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import type { Step } from './step-types.js';
/**
 * The step after an attempt whose agent wrote `BLOCKED:`. Undefined if there was no such line, or if the agent changed
 * something and its work holds all the same.
 */
export declare function nextQuestionStep(run: Run, task: Task): Step | undefined;
export declare function isAsking({ waitingFor }: Readonly<TaskState>): boolean;
/** A question as one line, for a status or a run's reason. */
export declare function shortQuestion(question?: string): string;
