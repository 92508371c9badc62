import type { Run } from '../../core/run.js';
import { type Handle } from '../../engine/stores/artifacts.js';
import type { ReportOptions } from '../../report/report-options.js';
import type { JobLog } from './log.js';
export declare function setRunOutputs(run: Run, handle: Handle): void;
/** Writes the summary of a step that has saved a checkpoint, and fails it if the run has failed. */
export declare function summarizeRun(log: JobLog, run: Run, handle: Handle, reportOptions: ReportOptions): void;
export declare function summarizeSkip(log: JobLog, reason: string): void;
