import type { Git } from '../workspace/git.js';
import type { ArtifactStore } from './store.js';
/** Where one job runs: its checkout, the store that it shares with the others, and a folder for its own files. */
export interface Site {
    git: Git;
    store: ArtifactStore;
    scratch: string;
}
export declare function withFolder<Result>(parent: string, action: (folder: string) => Promise<Result>): Promise<Result>;
