/** Only `*` and `?` make a glob, so that `app/[id]/page.tsx` is a plain path. */
export declare function isGlob(pattern: string): boolean;
/** Escapes a glob for picomatch and tinyglobby. Brackets and parentheses stay literal; `{a,b}` is a choice. */
export declare function globPattern(pattern: string): string;
/** Whether a path or glob names `file`, or a folder that holds it. */
export declare function covers(pattern: string, file: string): boolean;
export declare function normalisePath(written: string): string;
