import { type ArtifactStore, type Handle, type Listed } from './artifacts.js';
/** Artifacts as folders named `<handle> <name>`. One process at a time may use it. */
export declare class FolderStore implements ArtifactStore {
    #private;
    readonly run: string;
    readonly attempt = 1;
    /** With no `run`, uploads belong to a new one. */
    constructor(folder: string, run?: string);
    upload(name: string, folder: string): Promise<Handle>;
    list(run: string): Promise<Listed[]>;
    download(handle: Handle, folder: string): Promise<void>;
    /** A checkpoint holds all that came before it, so nothing else need stay. */
    keepOnly(handle: Handle): void;
}
