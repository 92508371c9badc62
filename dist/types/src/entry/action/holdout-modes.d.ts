import type { JobContext } from './job.js';
export declare function holdoutFetch(job: JobContext): Promise<void>;
export declare function holdoutRun(job: JobContext): Promise<void>;
export declare function holdoutReport(job: JobContext): Promise<void>;
