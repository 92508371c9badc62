import type { Task } from '../../playbook/model.js';
import type { Page } from './lesson.js';
/** A section of one of the project's own notes. */
export interface Note {
    file: string;
    text: string;
}
export interface Recalled {
    pages: Page[];
    notes: Note[];
}
/** What a task is known by from run to run. */
export declare function originOf(playbook: string, { id, template }: Task): string;
/** The lessons that concern a task, and as many of the project's notes as fit, the most relevant first. */
export declare function recall(playbook: string, task: Task, pages: Page[], notes: Note[]): Recalled;
