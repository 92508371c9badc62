import type { GitHubFeature } from '../../github/hooks.js';
import { type RepoReader, type TreeEntry } from '../../github/repo-reader.js';
export declare const specsHooks: GitHubFeature;
/** The files that the policy's `specs.paths` cover at a commit. */
export declare function listSpecFiles(reader: RepoReader, commit: string, project: string, patterns: string[]): Promise<TreeEntry[]>;
