import type { PackOrigin } from './fetch-pack.js';
import type { FileChange } from './plan-install.js';
import type { Pack } from './read-pack.js';
export interface AddPackOptions {
    ref?: string;
    /** The pack's folder inside its source. */
    path?: string;
    dryRun?: boolean;
    force?: boolean;
}
/** Installs or updates a pack, and records it. `given` is a name, a folder or a git URL. It runs no script. */
export declare function addPack(root: string, given: string, options: AddPackOptions, warn: (message: string) => void): Promise<{
    pack: Pack;
    origin: PackOrigin;
    changes: FileChange[];
}>;
