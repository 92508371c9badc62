/** Keeps the head and the tail of a long text. The tail gets more, since that is where errors are. */
export declare function clip(text: string, limit: number): string;
/** Keeps the start of a text, and never splits a character. */
export declare function truncate(text: string, limit: number): string;
/** Stands in for the middle of a text that was cut. */
export declare function gapMarker(characters: number): string;
export declare function plural(count: number, noun: string): string;
/** `a, b, c and 4 more` */
export declare function listSome(items: string[], most?: number): string;
export declare function lastLine(text: string): string;
/** A form of the text that is safe in a file name, a git ref and an artifact name. */
export declare function slug(text: string, limit?: number): string;
export declare function formatDuration(ms: number): string;
