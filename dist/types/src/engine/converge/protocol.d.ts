/** What the `converge` command and the engine say to each other: one JSON document each way. */
export interface Request {
    task?: string;
    args: string[];
    cwd: string;
    /** The caller's `CONVERGE_VAR_*`, by their lower-case names. */
    vars: Record<string, string>;
    stdin?: string;
}
export interface Reply {
    code: number;
    stdout: string;
    stderr: string;
}
