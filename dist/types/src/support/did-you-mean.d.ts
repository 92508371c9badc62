/** The known word that `word` is probably a misspelling of, if there is one. */
export declare function nearest(word: string, known: string[]): string | undefined;
export declare function didYouMean(word: string, known: string[], otherwise: string): string;
