import type { Git } from '../../workspace/git/git.js';
export interface TestedCommit {
    commit: string;
    /** Set if `commit` is a merge whose files differ from the head's. */
    merge?: {
        head: string;
        base: string;
    };
    /** The commit of the base branch that `commit` holds. */
    base?: string;
}
export interface TestedRun {
    event: string;
    pull: number;
    head: string;
    /** The base branch's tip, as the pull request knows it. */
    baseTip: string;
    /** Of a failed job. */
    log: string;
}
/**
 * For `pull_request`, CI tests a merge with the base, which GitHub's API does not name. The log does. Failing that, it
 * is taken to be the pull request's present merge.
 */
export declare function findTestedCommit(git: Git, run: TestedRun): Promise<TestedCommit>;
export declare function checkoutsIn(log: string): string[];
