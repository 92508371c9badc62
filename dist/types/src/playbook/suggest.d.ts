/** The known word that `word` is likely a slip for, if there is one. */
export declare function nearest(word: string, known: string[]): string | undefined;
export declare function didYouMean(word: string, known: string[], otherwise: string): string;
