import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
export interface PromptContext {
    feedback: string;
    materials: string[];
    /** The policy's `protect` globs. */
    protect: string[];
    knowledge: string;
    candidate?: number;
}
export declare function workPrompt(run: Run, task: Task, { feedback, materials, protect, knowledge, candidate }: PromptContext): string;
export declare function planPrompt(run: Run, task: Task, materials: string[]): string;
export declare function verdictPrompt(task: Task, question: string): string;
