import type { Policy } from '../playbook/policy.js';
import type { Run } from '../schedule/run.js';
import { type Page } from './lesson.js';
import type { Note } from './recall.js';
export declare function readPages(root: string): Page[];
export declare function readNotes(root: string, folders: string[]): Note[];
export declare function curateInPlace(run: Run, root: string, { knowledge }: Policy): void;
