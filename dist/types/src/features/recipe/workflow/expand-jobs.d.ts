import type { CiJob, ReadFile } from '../ci-job.js';
export declare function expandWorkflow(file: string, read: ReadFile, event?: string): Promise<CiJob[]>;
