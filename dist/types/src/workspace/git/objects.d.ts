import type { Trees } from '../../core/journal/events.js';
import type { Git } from './git.js';
import type { Entry } from './index-entries.js';
export interface NewCommit {
    tree: string;
    parents: string[];
    message?: string;
    /** In milliseconds. The same work always makes the same commit, so that planning twice changes nothing. */
    at?: number;
}
/** An entry with this name stands for the empty folder that holds it, which git could not store. */
export declare const EMPTY_FOLDER = ".baton-empty-folder";
export declare function commit(git: Git, { tree, parents, message, at }: NewCommit): Promise<string>;
export declare function treeOf(git: Git, revision: string): Promise<string>;
/** A tree that holds other trees, so that one commit can carry them all. */
export declare function treeOfTrees(git: Git, trees: string[]): Promise<string>;
export declare function treesOf(git: Git, revision: string): Promise<Trees>;
/** The id of the empty tree, in the hash that another id of the repository has. Git knows it without storing it. */
export declare function emptyTreeLike(id: string): string;
export declare function pathsIn(git: Git, { files, carried }: Trees): Promise<string[]>;
/** A path that differs between two trees. On a side that lacks the path, the mode and the id are all zeros. */
export type TreeChange = Record<'before' | 'after', Entry>;
/** `from` and `to` are the ids of trees or commits. */
export declare function changesBetween(git: Git, from: string, to: string): Promise<Map<string, TreeChange>>;
/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
export declare function patchBetween(git: Git, from: string, to: string, limit: number): Promise<string>;
export interface TreeFile {
    file: string;
    mode?: string;
    bytes: Buffer;
}
/** The regular files of a tree that are at or under these paths. */
export declare function filesIn(git: Git, tree: string, paths: string[]): Promise<TreeFile[]>;
/** The tree with these files written, or with no bytes, removed. It needs no checkout. */
export declare function withFiles(git: Git, tree: string, files: (Omit<TreeFile, 'bytes'> & {
    bytes?: Buffer;
})[]): Promise<string>;
/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
export declare function withEntries(git: Git, tree: string, entries: string[]): Promise<string>;
