import { type MarkdownFile } from './front-matter.js';
import type { Output, Task } from './model.js';
import { type Field } from './yaml-field.js';
/** Reads a task as written: its placeholders are unfilled and its edges unresolved. */
export declare function readTask(id: string, { front, body }: MarkdownFile): Task;
/** Reads the keys under `baton`. `verifies` is the default for `baton.verify`. */
export declare function readBatonKeys(own: Field, body: string, verifies?: boolean): Pick<Task, 'always' | 'mustRunOnce' | 'keep' | 'final' | 'timeoutMs' | 'protect' | 'verify' | 'score'>;
export declare function readOutput(written: string): Output;
