import type { Run } from '../../core/run.js';
import type { TaskStatusView } from '../../core/schedule/task-status.js';
import { type Summary } from '../summary.js';
import { type Html } from './template.js';
/** A run as every part of the page sees it, and the links between those parts. */
export declare class View {
    #private;
    readonly run: Run;
    readonly summary: Summary;
    constructor(run: Run);
    /** The anchor comes from the task's position, since an id can be any text. A removed task links to the task list. */
    anchorOf(id: string): string;
    taskLink(id: string): Html;
    jobLink(name: string): Html;
}
export declare function needsAttention({ status }: TaskStatusView): boolean;
