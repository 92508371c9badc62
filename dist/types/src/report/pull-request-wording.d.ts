import type { Run } from '../core/run.js';
/** Where a body has the description of the changes. A `pr-create` template may hold it too. */
export declare const CHANGES = "{changes}";
export interface PullWording {
    title: string;
    /** The body without the description of the changes, which is all that release 0.1.0 of the app posts. */
    body: string;
    /** The body, with `CHANGES` where that description goes. */
    layout: string;
    labels: string[];
    draft: boolean;
}
export declare function pullWordingOf(run: Run): PullWording;
