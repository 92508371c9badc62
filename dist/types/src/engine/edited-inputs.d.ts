import type { Run } from '../core/run.js';
import type { FileProbe } from '../core/start-and-resume.js';
/** Looks at the project's folder for a run that starts again. `lastEventTime` is when its journal was last written. */
export declare function probeFolder(run: Run, root: string, lastEventTime: number): Promise<FileProbe>;
/** What the run's own tasks did to a finished task's inputs is no reason to do that task again. */
export declare function noteInputs(run: Run, root: string): void;
