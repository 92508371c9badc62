import type { Task, Verify } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Has fresh agents judge the task's criteria, and score it by each of its rubrics. */
export declare function verify(engine: Engine, task: Task, { criteria, rubrics, ai }: Verify): Promise<void>;
