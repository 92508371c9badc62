import type { WorkflowFiles } from './choose.js';
/** The files of a working tree. */
export declare function localFiles(top: string): WorkflowFiles;
