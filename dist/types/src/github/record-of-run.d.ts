import type { Run } from '../core/run.js';
import type { Handle } from '../engine/stores/artifacts.js';
import type { RunRecord } from './run-ref.js';
/** What a run's record takes from the job that writes it, and not from the run. */
type JobFields = Pick<RunRecord, 'workflow' | 'startedBy' | 'request' | 'reports' | 'group' | 'isOneShot'>;
export declare function runRecordOf(run: Run, handle: Handle, job: JobFields): RunRecord;
export {};
