/** Whether both versions run the same statements on the same values. False for a language that is not known here. */
export declare function meansTheSame(file: string, before: string, after: string): boolean;
/** The tokens of code without its comments and line breaks, or undefined for a language that is not known here. */
export declare function tokensOf(file: string, text: string): string[] | undefined;
