/**
 * A holdout's verdict in a comment. The holdout repository has only the comment's text to work on, and a report that is
 * published again finds the verdict there, so both edit the Markdown.
 */
export interface HoldoutLine {
    state: 'pending' | 'success' | 'failure' | 'error';
    /** The first characters of the commit that was judged. */
    commit: string;
    description: string;
}
export declare const NOT_RUN = "The scenarios could not be run";
export declare function isRejection(line: HoldoutLine | undefined): boolean;
export declare function readHoldoutLine(markdown: string): HoldoutLine | undefined;
/** The comment with this verdict as its last line, in place of any earlier one. */
export declare function withHoldoutLine(markdown: string, { state, commit, description }: HoldoutLine): string;
/** The report of a pass, with a headline and a next step that take the verdict in. Any other report is left as it is. */
export declare function withHoldoutHeadline(markdown: string, { state }: HoldoutLine): string;
/** Whether a report would call its run passed, were it not for the holdout. */
export declare function hasHoldoutHeadline(markdown: string): boolean;
