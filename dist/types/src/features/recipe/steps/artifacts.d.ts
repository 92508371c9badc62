import { type Draft, type JobScope } from './job-scope.js';
type Input = (key: string) => string;
export declare function readUpload(name: string, input: Input, scope: JobScope): Draft;
export declare function readDownload(name: string, input: Input, scope: JobScope): Draft[];
export {};
