/** Decodes a name, or a list of paths that git has separated with NUL. */
export declare function decodeNames(bytes: Buffer): string;
/** The path as `fs` and git take it. */
export declare function encodeNames(text: string): string | Buffer;
