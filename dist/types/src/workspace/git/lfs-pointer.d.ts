/** What git stores in place of a file that is kept in Git LFS. */
export interface LfsPointer {
    /** The SHA-256 of the content, in hex. */
    oid: string;
    size: number;
}
/** A pointer is always smaller than this. */
export declare const POINTER_LIMIT = 1024;
export declare function parsePointer(content: Buffer | undefined): LfsPointer | undefined;
