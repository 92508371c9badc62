import type { TaskState } from '../core/journal/state.js';
import type { Playbook, Task } from '../playbook/model.js';
/** The trailer names the task, so that the task can be reopened if its commit conflicts with a new base. */
export declare function commitMessage({ publishing }: Playbook, { id, title }: Task, at: number, state?: Readonly<TaskState>): string;
export declare function trailerFor(id: string): string;
export declare function taskOfCommit(message: string): string | undefined;
export declare function fillTemplate(template: string, values: Record<string, string>): string;
/**
 * Makes text safe as a commit subject or a title. An agent may have written the text, so it must not skip CI, close an
 * issue or mention a person.
 */
export declare function inertLine(text: string): string;
