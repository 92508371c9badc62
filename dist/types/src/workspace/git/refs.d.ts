import { type Git } from './git.js';
/** A branch is only ever moved from the tip that was looked at, so nothing that has come since can be lost. */
export interface Move {
    branch: string;
    from?: string;
    to: string;
}
export declare function moveBranch(git: Git, { branch, from, to }: Move): Promise<void>;
/** The same for any ref of `origin`. */
export declare function pushRef(git: Git, ref: string, { from, to }: Omit<Move, 'branch'>): Promise<void>;
export declare function remoteTip(git: Git, ref: string): Promise<string | undefined>;
/** Resolves a revision, fetching it from `origin` if it is not here. */
export declare function fetchCommit(git: Git, revision: string): Promise<string>;
/** The latest commit that two others share. In a shallow clone, the history behind `remote` is fetched until it shows. */
export declare function mergeBase(git: Git, one: string, other: string, remote?: string[]): Promise<string | undefined>;
