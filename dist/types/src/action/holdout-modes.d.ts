import { type JobContext } from './job.js';
/** The three jobs of the private repository. Only the middle one runs the project's code, and it alone has no token. */
/** Hands the project's commit to the next job. It also mirrors specs, and asks for new verdicts when the scenarios change. */
export declare function holdoutFetch(job: JobContext): Promise<void>;
export declare function holdoutRun({ inputs, store, scratch, folder, log }: JobContext): Promise<void>;
export declare function holdoutReport(job: JobContext): Promise<void>;
