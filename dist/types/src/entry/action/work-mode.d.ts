import { type JobContext } from './job.js';
export declare function workMode(context: JobContext): Promise<void>;
/** Sends what a killed main step had finished. */
export declare function afterWork({ git, store, scratch }: JobContext): Promise<void>;
