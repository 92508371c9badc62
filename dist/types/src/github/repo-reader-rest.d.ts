import { type RepoWithId } from './repo.js';
import { type RepoReader, type TreeEntry } from './repo-reader.js';
/** Reads from a repository without a clone. */
export declare function restReader(repo: RepoWithId): RepoReader;
/** What a folder directly holds at a commit. Empty if there is no such folder. */
export declare function listFolder(repo: RepoWithId, commit: string, path: string): Promise<TreeEntry[]>;
/** Absent if the commit is gone. */
export declare function commitMessageAt(repo: RepoWithId, commit: string): Promise<string | undefined>;
/** The refs that begin with `prefix`, by the rest of their names, each with its commit and that commit's message. */
export declare function listRefMessages(repo: RepoWithId, prefix: string): Promise<{
    name: string;
    version: string;
    message: string;
}[]>;
