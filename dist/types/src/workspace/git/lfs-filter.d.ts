import type { Git } from './git.js';
/** A view that stores LFS files as pointers and objects. It checks out pointers, so it never downloads. */
export declare function withLfsFilter(git: Git): Git;
/** A view that checks out pointers, and needs no git-lfs. */
export declare function withoutLfsFilter(git: Git): Git;
/** Sets up the filter in a job's checkout, so that a task's own `git status` and `git add` understand LFS files. */
export declare function installLfsFilter(git: Git): Promise<void>;
export declare function listAttributeFiles(git: Git): Promise<string[]>;
/** The first `.gitattributes` among `files` that gives some path to LFS. It runs no git. */
export declare function findLfsAttributes(top: string, files: Iterable<string>): string | undefined;
/** Whether the attributes among `files` use LFS. Throws if they do and git-lfs is missing. */
export declare function checkLfsUse(git: Git, files?: Iterable<string>): Promise<boolean>;
/** `why` is a clause that says what needs git-lfs. */
export declare function requireLfs(git: Git, why: string): Promise<void>;
