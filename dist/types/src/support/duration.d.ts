/** Milliseconds, from `1500`, `90s`, `1h30m` or `infinite`. Absent if the text is none of these, or is zero. */
export declare function parseDuration(text: string): number | undefined;
