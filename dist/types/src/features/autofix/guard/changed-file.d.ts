export interface ChangedFile {
    path: string;
    /** Absent if the fix adds the file. */
    before?: string;
    /** Absent if the fix deletes the file. */
    after?: string;
}
/** Longer lines are minified code or data. Searching them for patterns can take minutes. */
export declare const LONGEST_LINE = 2000;
export declare function withoutLongLines(text: string): string;
/** The items of `these` that `those` lacks. An item counts as often as it occurs. */
export declare function missingFrom(those: string[], these: string[]): string[];
