import type { Run } from '../run.js';
/** An ignored file or folder, or an empty folder, that an agent wrote. Paths here are from the top of the repository. */
export interface IgnoredWrite {
    path: string;
    task: string;
    /** When its attempt had ended, as a time. */
    at: number;
}
type Kinds = ('created' | 'changed')[];
/** What agents wrote that git does not publish, each path with its latest writer. */
export declare function ignoredWritesOf(run: Run, kinds?: Kinds): IgnoredWrite[];
/** Returns a function that finds an agent's latest write of one file. An ignored folder may also hold other people's files. */
export declare function ignoredWriterOf(run: Run, kinds?: Kinds): (file: string) => IgnoredWrite | undefined;
/**
 * Whether an output declares `file`, which is at or under the ignored path `root`. The output must be about ignored
 * files: `src` merely happens to hold an ignored `src/lib`.
 */
export declare function declaresIgnored(output: string, root: string, file: string): boolean;
export {};
