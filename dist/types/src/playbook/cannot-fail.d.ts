/** Whether a shell command plainly exits 0 whatever happens. It ends as its last command does. */
export declare function cannotFail(cmd: string): boolean;
