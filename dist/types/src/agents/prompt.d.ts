import type { TaskState } from '../journal/state.js';
import type { Task } from '../playbook/model.js';
import type { Run } from '../schedule/run.js';
export interface Extras {
    feedback: string;
    materials: string[];
    /** The policy's globs. */
    protect: string[];
    knowledge: string;
    candidate?: number;
}
export declare function workPrompt(run: Run, task: Task, { feedback, materials, protect, knowledge, candidate }: Extras): string;
export declare function planPrompt(run: Run, task: Task, materials: string[]): string;
export declare function verdictPrompt(task: Task, question: string): string;
/** What the next attempt must know: why the task was reopened, and exactly what failed. Empty on a first attempt. */
export declare function feedbackFor({ reopening, attempts, evidence, verification, setAside }: Readonly<TaskState>): string;
export declare function paragraphs(parts: (string | false | undefined)[]): string;
export declare function section(title: string, text: string | undefined): string;
export declare function bullets(items: string[]): string;
