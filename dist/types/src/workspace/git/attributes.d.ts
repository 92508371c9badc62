import type { Git } from './git.js';
/** The `filter` attribute of those files that have one. Empty outside a repository. */
export declare function filtersOf(git: Git, files: string[]): Promise<Map<string, string>>;
