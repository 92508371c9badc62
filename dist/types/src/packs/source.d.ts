import { type Pack } from './pack.js';
/** Where a pack comes from: a built-in name, a folder from the project root, or a git URL. */
export interface Origin {
    source: string;
    ref?: string;
    /** The pack's folder inside that. */
    path?: string;
    commit?: string;
}
export interface Places {
    root: string;
    /** The folder of the built-in packs. */
    builtIn: string;
    warn(message: string): void;
}
export declare function isGitUrl(source: string): boolean;
export declare function withoutCredentials(source: string): string;
export declare function builtInPacks(folder: string): Pack[];
export declare function fetchPack(origin: Origin, { root, builtIn, warn }: Places): Promise<{
    pack: Pack;
    origin: Origin;
}>;
