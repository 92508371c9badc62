import type { Engine, PromptAddition } from '../../engine/engine.js';
import type { Task } from '../../playbook/model.js';
/** What the project knows that concerns a task, this run's own lessons included. */
export declare function knowledgeFor({ run, root, policy }: Engine, task: Task): PromptAddition | undefined;
/**
 * Draws a lesson from a task that is about to pass: what its agent says that it learnt, or else, if the task failed on the
 * way, what one more call makes of that. A loop's waves are no failures.
 */
export declare function learn(engine: Engine, task: Task): Promise<void>;
