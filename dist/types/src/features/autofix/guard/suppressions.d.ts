import { type ChangedFile } from './changed-file.js';
export declare function judgeSuppressions({ before, after }: ChangedFile): string | undefined;
