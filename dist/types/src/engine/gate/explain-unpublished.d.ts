import type { Evidence } from '../../core/journal/events.js';
import { type IgnoredWrite } from '../../core/schedule/ignored-writes.js';
import type { Engine } from '../engine.js';
/** Of the files without which checks failed, those that the failure names. If it names none, all of them. */
export declare function likelyNeeded(files: string[], failure: Evidence): string[];
/** Adds to a failure the agents' files that it needs. */
export declare function withNeededFiles(engine: Engine, failure: Evidence, writes: IgnoredWrite[]): Promise<Evidence>;
/** Adds to a failure the agents' ignored files that it names, and that were too large to reach the gate's job. */
export declare function withAbsentFiles(engine: Engine, failure: Evidence): Promise<Evidence>;
