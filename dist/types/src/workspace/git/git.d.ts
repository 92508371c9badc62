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
/** Where a job's checkout gets what its commits only point to: LFS objects and submodules. */
export interface Upstream {
    /** The user's own checkout, which is tried before the network. */
    localCopy?: Git;
    /** The server that the credentials are for. A submodule's SSH address on that host is tried over HTTPS first. */
    serverUrl?: string;
    /** Names the job, on a runner whose later jobs may get the same folder. */
    job?: string;
    /** Hears of what cannot be fetched. */
    onWarning?(message: string): void;
    /** The submodules that the job could not fetch, by their paths from its top. It does not try the same `source` again. */
    unreachable?: Map<string, {
        source: string;
        problem: string;
    }>;
}
interface View {
    env?: NodeJS.ProcessEnv;
    credentials?: NodeJS.ProcessEnv;
    settings?: string[];
    upstream?: Upstream;
}
export declare class Git {
    #private;
    /** The top of the working tree. */
    readonly top: string;
    constructor(top: string, view?: View);
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static find(folder: string): Promise<Git | undefined>;
    get upstream(): Upstream;
    /** The same repository, with more environment for every command. */
    with(env: NodeJS.ProcessEnv): Git;
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(credentials: NodeJS.ProcessEnv): Git;
    /** The same repository, with more `name=value` settings, which override its configuration. */
    withSettings(settings: string[]): Git;
    withUpstream(upstream: Upstream): Git;
    /** The repository in a folder of this one. It has the same credentials, and the user's copy of that folder if any. */
    inSubmodule(folder: string): Git;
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
export {};
