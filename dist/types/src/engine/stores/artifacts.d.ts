import { UserError } from '../../support/errors.js';
/** Names one artifact for good. Another job can replace an artifact under its name, but not under its handle. */
export interface Handle {
    run: string;
    id: number;
    /** SHA-256, in hex. */
    digest: string;
}
export interface Listed extends Handle {
    name: string;
    bytes: number;
}
/** Where jobs leave files for each other. An artifact is a flat folder, and never changes. */
export interface ArtifactStore {
    /** The workflow run, or the local start, that uploads belong to, and how often it has been tried. */
    readonly run: string;
    readonly attempt: number;
    /** A short-lived artifact is soon superseded, and need not be kept for long. A store may add `.<number>` to the name. */
    upload(name: string, folder: string, isShortLived?: boolean): Promise<Handle & {
        name?: string;
    }>;
    list(run: string): Promise<Listed[]>;
    /** Throws `BadArtifact` if asking again would not help, and any other error if it might. */
    download(handle: Handle, folder: string, mostBytes: number): Promise<void>;
}
/** The artifact is gone, or is not what it should be. The message is a phrase that says which. */
export declare class BadArtifact extends UserError {
}
export declare const MIB: number;
export declare function formatHandle({ run, id, digest }: Handle): string;
export declare function parseHandle(text: string): Handle;
