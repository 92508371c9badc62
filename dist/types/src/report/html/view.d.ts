import type { Run } from '../../schedule/run.js';
import type { Standing } from '../../schedule/standing.js';
import { type Summary } from '../summary.js';
import { type Html } from './markup.js';
/** A run as every part of the page sees it, and the links between those parts. */
export declare class View {
    #private;
    readonly run: Run;
    readonly summary: Summary;
    constructor(run: Run);
    /** Made from the task's place, since its id can be any text. A task that an edit has removed leads to the list. */
    anchorOf(id: string): string;
    taskLink(id: string): Html;
    jobLink(name: string): Html;
}
export declare function needsAttention({ status }: Standing): boolean;
