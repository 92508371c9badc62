import type { EventOf, Trees } from './events.js';
import type { RunState } from './state.js';
/** Where a run in a git repository stands: what was asked, the commit that it started from, and its latest commit. */
export interface RunPosition {
    request: EventOf<'run-started'>;
    source: EventOf<'source-set'>;
    head: EventOf<'head-moved'>;
}
export declare function positionOf({ request, source, head }: RunState): RunPosition;
/** The commit that shows the run's work. */
export declare function resultOf(state: RunState): string;
export declare function isSameTrees(one: Trees, other: Trees): boolean;
