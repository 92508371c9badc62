import type { Run } from '../schedule/run.js';
import type { Survey } from '../schedule/start.js';
export declare function surveyOf(run: Run, root: string): Survey;
/** What the run's own tasks did to a finished task's inputs is no reason to do that task again. */
export declare function noteInputs(run: Run, root: string): void;
