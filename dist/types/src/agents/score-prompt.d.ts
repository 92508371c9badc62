import type { TaskState } from '../core/journal/state.js';
import type { Score } from '../playbook/model.js';
/** The part of a prompt that gives the score to improve, and what earlier waves tried. */
export declare function describeScore({ cmd, direction, target, candidates }: Score, { scores, scoreProgress }: Readonly<TaskState>, candidate?: number): string;
