import type { Playbook, Task } from '../playbook/model.js';
/** The trailer says whose commit it is, should it have to be made again on another base. */
export declare function commitMessage({ publishing }: Playbook, { id, title }: Task, at: number): string;
export declare function trailerFor(id: string): string;
export declare function taskOfCommit(message: string): string | undefined;
export declare function fillTemplate(template: string, values: Record<string, string>): string;
/** For a subject or a title. An agent may have written it, so nothing in it may skip CI, close an issue or mention a person. */
export declare function inertLine(text: string): string;
