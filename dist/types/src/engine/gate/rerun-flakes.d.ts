import type { Evidence } from '../../core/journal/events.js';
import type { Engine } from '../engine.js';
import type { CheckCache } from '../task/checks.js';
/** The results of one tree: those of the first try, and of each try after a failure. */
export type Tries = [first: CheckCache, second: CheckCache, third: CheckCache];
export declare function newTries(): Tries;
/** Runs checks that held before. If they fail and then hold twice in a row, they hold, and are marked as flaky. */
export declare function withReruns(engine: Engine, [firstCache, ...laterCaches]: Tries, gather: (cache: CheckCache) => Promise<Evidence>): Promise<Evidence>;
export declare function undoingWrites(engine: Engine, gather: () => Promise<Evidence>): Promise<Evidence>;
