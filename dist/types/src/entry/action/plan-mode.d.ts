import { type JobContext } from './job.js';
export declare function planMode(job: JobContext): Promise<void>;
