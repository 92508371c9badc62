import { type Pack } from './read-pack.js';
/** Where a pack comes from: a built-in name, a folder from the project root, or a git URL. */
export interface PackOrigin {
    source: string;
    ref?: string;
    /** The pack's folder inside the source. */
    path?: string;
    commit?: string;
}
export interface FetchOptions {
    root: string;
    /** The folder of the built-in packs. */
    builtIn: string;
    warn(message: string): void;
}
export declare function isGitUrl(source: string): boolean;
export declare function withoutCredentials(source: string): string;
export declare function builtInFolder(): string;
export declare function builtInPacks(folder: string): Pack[];
export declare function fetchPack(origin: PackOrigin, { root, builtIn, warn }: FetchOptions): Promise<{
    pack: Pack;
    origin: PackOrigin;
}>;
