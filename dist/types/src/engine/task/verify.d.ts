import type { Task, Verify } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Has fresh agents judge the task's criteria, and score it by each of its rubrics. */
export declare function verify(engine: Engine, task: Task, { criteria, rubrics, ai }: Verify): Promise<void>;
/** A digest of the files that a verdict on the task is about: its outputs, and all that its attempts changed. */
export declare function digestJudged({ run, top, root }: Engine, task: Task): string | undefined;
