export interface Span {
    start: number;
    end: number;
}
/**
 * Finds the forms of secrets in text, with or without white space between their characters. A regular expression
 * could do the same, but for a private key it takes seconds to compile, and then about a second for each megabyte.
 */
export declare class FormSearch {
    #private;
    /** The forms have no white space. Where several match at one place, the first in the list is taken. */
    constructor(forms: string[]);
    /** From left to right, with no overlaps. */
    spansIn(text: string): Span[];
}
