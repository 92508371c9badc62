import { type Difference } from './baseline.js';
/** What one task may and may not change. A script has only exemptions, for the sake of agents that work beside it. */
export interface Watch {
    patterns: string[];
    exempt: string[];
}
export declare const UNDONE = "undone";
/**
 * Keeps the protected files of one working tree as they are while agents work in it.
 *
 * Agents that work at once share a baseline, or one could take another's tampering for the original. For the same
 * reason there is no telling which of them made a change, and each is told of it.
 */
export declare class Guard {
    #private;
    /** `folder` is the run's own. */
    constructor(top: string, folder: string);
    /** Undoes what an agent did to protected files before its run was killed, and returns their paths. */
    static recover(top: string, folder: string): string[];
    /** Returns the way to stop watching, which undoes what was forbidden and tells what that was. */
    watch(watch: Watch): () => Difference[];
}
