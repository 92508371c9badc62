import { type Field } from './field.js';
import { type MarkdownFile } from './markdown.js';
import type { Output, Task } from './model.js';
/** Reads a task as written: its placeholders are unfilled and its edges unresolved. */
export declare function readTask(id: string, { front, body }: MarkdownFile): Task;
/** The keys under `baton`. */
export declare function readOwnKeys(own: Field, body: string, verifies?: boolean): Pick<Task, 'always' | 'final' | 'timeoutMs' | 'protect' | 'verify' | 'score'>;
export declare function readOutput(written: string): Output;
