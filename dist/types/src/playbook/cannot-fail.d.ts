/** Whether a shell command clearly exits 0 whatever happens. A script's exit code is that of its last command. */
export declare function cannotFail(cmd: string): boolean;
