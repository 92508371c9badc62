import { type Setting } from '../report/markdown.js';
import { type Handle } from '../rounds/store.js';
import type { Run } from '../schedule/run.js';
import type { JobLog } from './log.js';
export declare function announce(run: Run, handle: Handle): void;
/** Writes the summary of a step that has saved a checkpoint, and fails it if the run has failed. */
export declare function conclude(log: JobLog, run: Run, handle: Handle, setting: Setting): void;
export declare function concludeIdle(log: JobLog, reason: string): void;
