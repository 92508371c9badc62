import type { PackOrigin } from './fetch-pack.js';
export interface InstalledPack extends PackOrigin {
    /** The digest of each file as it was installed, which tells a user's edit from a change in the pack. */
    files: Record<string, string>;
}
export declare function readInstalled(root: string): Map<string, InstalledPack>;
export declare function writeInstalled(root: string, installed: Map<string, InstalledPack>): void;
