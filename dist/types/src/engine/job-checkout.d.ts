import type { Git } from '../workspace/git/git.js';
import type { ArtifactStore } from './stores/artifacts.js';
/** Where one job runs: its checkout, the store that it shares with the others, and a folder for its own files. */
export interface JobCheckout {
    git: Git;
    store: ArtifactStore;
    scratch: string;
}
