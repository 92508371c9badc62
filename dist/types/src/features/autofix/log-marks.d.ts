/** Finds the failures in a program's output, by marks that runners, compilers and linters print for nothing else. */
/** Lines, by their index. `brief` says what failed, and `detail` where and with which values. */
export interface LoggedFailure {
    brief: number[];
    detail: number[];
}
/** `annotated` has the lines that the runner has marked as errors. */
export declare function findFailures(lines: string[], annotated: Set<number>): LoggedFailure[];
/** Passing tests and handled errors have such words too. */
export declare function hasWeakWord(line: string): boolean;
