import type { Score } from '../../playbook/model.js';
import type { TaskState } from '../journal/state.js';
import { type Step } from './step-types.js';
/**
 * The loop of a task with a score. The task measures the files as they are, and then tries one wave a turn, so that each
 * gain is merged as it comes. Returns undefined when the loop has ended well, and the task concludes like any other.
 */
export declare function nextScoreStep(score: Score, state: Readonly<TaskState>): Step | undefined;
