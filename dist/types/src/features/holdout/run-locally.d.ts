import type { Counts } from './counts.js';
export interface LocalHoldoutOptions {
    /** A branch or commit to test, in place of the working tree. */
    ref?: string;
    env: NodeJS.ProcessEnv;
    signal: AbortSignal;
    log(text: string): void;
}
/** The real path of a holdout's folder. Throws unless its settings are valid and it is outside the project. */
export declare function resolveHoldoutFolder(root: string, given: string): string;
/** Copies specs into a holdout's folder, for an agent there to write scenarios from. */
export declare function mirrorSpecsLocally(root: string, name: string, folder: string): void;
/** Runs the scenarios against a copy of the project, with no model key in their environment. */
export declare function runHoldoutLocally(root: string, folder: string, { ref, env: inherited, signal, log }: LocalHoldoutOptions): Promise<Counts>;
