import type { Git } from './git.js';
/** A path's mode and object, in git's index or in a tree. */
export interface Entry {
    mode: string;
    id: string;
}
export declare const LINK_MODE = "120000";
export declare const SUBMODULE_MODE = "160000";
/** Each tracked path with its entry. */
export declare function readIndex(git: Git): Promise<Map<string, Entry>>;
