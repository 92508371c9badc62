import { type Recalled } from '../knowledge/recall.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
/** What the project knows that concerns a task, this run's own lessons included. */
export declare function knowledgeFor({ run, root, policy }: Engine, task: Task): Recalled;
/** Draws a lesson from a task that is about to pass, if it failed on the way. A loop's waves are no failures. */
export declare function learn(engine: Engine, task: Task): Promise<void>;
