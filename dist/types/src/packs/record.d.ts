import type { Origin } from './source.js';
export interface Installed extends Origin {
    /** A digest of each file as the pack had it, by which a local edit is told from an update. */
    files: Record<string, string>;
}
export declare function readInstalled(root: string): Map<string, Installed>;
export declare function writeInstalled(root: string, installed: Map<string, Installed>): void;
