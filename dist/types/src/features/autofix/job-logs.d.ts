import type { Incident } from '../../core/journal/events.js';
import { type Repo } from '../../github/repo.js';
import type { TreeFile } from '../../workspace/git/objects.js';
/** Of a longer log, the start is kept, where the checkout is, and the end. */
declare const KEPT_BYTES: {
    start: number;
    end: number;
};
export interface JobLog {
    /** The jobs that the log stands for. */
    jobs: string[];
    /** Redacted. Absent if GitHub no longer has it. */
    text?: string;
}
/** Downloads one log for each group of jobs that failed alike. */
export declare function readLogs(repo: Repo, groups: {
    id: number;
    name: string;
}[][], redact: (text: string) => string): Promise<JobLog[]>;
/** The excerpts for the prompt, and the whole logs as files in the task's own folder, which is never published. */
export declare function presentLogs(logs: JobLog[], key: string): {
    logs: Incident['logs'];
    files: TreeFile[];
};
/** Cuts between lines, since half a secret would not be redacted. */
export declare function keepEnds(chunks: AsyncIterable<Uint8Array>, most: typeof KEPT_BYTES): Promise<string>;
export {};
