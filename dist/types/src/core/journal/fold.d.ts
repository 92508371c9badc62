import type { JournalEvent } from './events.js';
import { type RunState } from './state.js';
export declare function fold(events: Iterable<JournalEvent>): RunState;
/** One step of the fold. It updates `state` in place, so that a long journal folds in linear time. */
export declare function apply(state: RunState, event: JournalEvent): void;
