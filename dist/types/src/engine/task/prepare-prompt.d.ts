import type { Task } from '../../playbook/model.js';
import type { Engine, PromptAddition } from '../engine.js';
import type { TaskAgent } from './call-agent.js';
/** Has the agent make the task's plan, once for each definition. Without one, the work goes ahead all the same. */
export declare function makePlan(engine: Engine, task: Task, agent: TaskAgent, materials: string[]): Promise<void>;
export declare function promptFor(engine: Engine, task: Task, { feedback, materials, additions }: {
    feedback: string;
    materials: string[];
    additions: PromptAddition[];
}): string;
/** Copies the task's materials from beside its file into the attempt's folder, and returns their paths from the root. */
export declare function copyMaterials({ root }: Engine, task: Task, attemptFolder: string): string[];
