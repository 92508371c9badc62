/** The words that say what a text is about. */
export declare function wordsIn(text: string): Set<string>;
export declare function shared(one: Set<string>, other: Set<string>): number;
