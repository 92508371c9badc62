import type { RunStatus } from '../../core/journal/events.js';
import type { TaskStatus } from '../../core/schedule/task-status.js';
import { type Content, type Html } from './template.js';
export type Status = TaskStatus | RunStatus;
export declare function symbolOf(status: Status): string;
export declare function icon(status: Status, label?: string): Html;
export declare function shorten(text: string, most?: number): string;
export declare function counted(count: number, noun: string): string;
export declare function section(id: string, title: string, body: Content): Html;
export declare function disclosure(title: Content, body: Content, isOpen?: boolean): Html;
export declare function mutedNote(text: Content): Html;
export declare function leftOut(count: number, noun: string): Content;
export declare function table(headings: string[], rows: Content[][]): Html;
/** Pairs with no value are skipped. */
export declare function facts(kind: 'tiles' | 'facts', pairs: [name: string, value: Content][]): Html;
