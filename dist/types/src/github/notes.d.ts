import { type Repo } from './repo.js';
/**
 * Puts a message, which must be unique, in a commit at a ref outside `refs/heads`. Returns the commit, or nothing if the
 * ref was no longer at `expected`: a ref that may only fast-forward gives compare-and-swap.
 */
export declare function swapNote({ api, at, url }: Repo, ref: string, message: string, expected?: string): Promise<string | undefined>;
export declare function versionOf({ api, at }: Pick<Repo, 'api' | 'at'>, ref: string): Promise<string | undefined>;
