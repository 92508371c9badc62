import type { Git } from '../workspace/git/git.js';
import type { RepoReader } from './repo-reader.js';
/** Reads from a clone, and fetches the commits that it lacks. `withFiles` gives the working tree as it is checked out. */
export declare function gitReader(git: Git): RepoReader;
