import type { Readable } from 'node:stream';
import { UserError } from '../../support/errors.js';
export declare const COMMITTER: {
    name: string;
    email: string;
};
export interface GitOptions {
    input?: string | Readable;
    env?: NodeJS.ProcessEnv;
}
export interface GitResult {
    code: number;
    stdout: string;
    stderr: string;
}
export declare class GitError extends UserError {
}
export declare class Git {
    #private;
    /** The top of the working tree. */
    readonly top: string;
    constructor(top: string, env?: NodeJS.ProcessEnv, credentials?: NodeJS.ProcessEnv);
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static find(folder: string): Promise<Git | undefined>;
    /** The same repository, with more environment for every command. */
    with(env: NodeJS.ProcessEnv): Git;
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(env: NodeJS.ProcessEnv): Git;
    result(args: string[], { input, env }?: GitOptions): Promise<GitResult>;
    run(args: string[], options?: GitOptions): Promise<string>;
    /** For a command whose output can never change, such as the tree of a commit's id. It is run only once. */
    runOnce(args: string[], options?: GitOptions): Promise<string>;
    /** The output, or nothing if the command fails. */
    maybe(args: string[], options?: GitOptions): Promise<string | undefined>;
    /** The output of a command that was given `-z`. */
    list(args: string[], options?: GitOptions): Promise<string[]>;
    commitOf(revision: string): Promise<string | undefined>;
    /** A file's exact bytes at a commit. Absent if the commit has no such file. */
    readFile(commit: string, file: string): Promise<Buffer | undefined>;
    readBlobs(objects: string[]): Promise<Buffer[]>;
    /** The absolute path of the repository's own index, or of its objects. */
    pathOf(name: 'index' | 'objects'): Promise<string>;
    /** The git folder that all of the repository's worktrees share. */
    commonFolder(): Promise<string>;
    requireVersion(): Promise<void>;
}
