import type { FileIndex } from './file-index.js';
/**
 * `checker`: the checks run or read the file to reach their verdict. `program`: the product's own source, which a check
 * runs. `judged program`: the same, where a comparison of its output gives the verdict.
 */
export type Use = 'checker' | 'program' | 'judged program';
export interface Trace {
    uses: Map<string, Use>;
    /** Every word of the commands, and of the scripts and tasks that they reach. */
    words: Set<string>;
}
export interface Source {
    index: FileIndex;
    read(file: string): Promise<string | undefined>;
}
/** Follows commands to the files that they use: through scripts, their imports, and the tasks of task runners. */
export declare function traceCommands(commands: string[], source: Source): Promise<Trace>;
/** As `traceCommands`, and also to the files that settings load, such as a runner's set-up files. */
export declare function traceChecks(commands: string[], source: Source): Promise<Trace>;
