/** A top-level piece of a Markdown text, or one item of a top-level list. `text` is as it was written. */
export type MarkdownBlock = {
    line: number;
    text: string;
} & ({
    kind: 'heading';
    level: number;
} | {
    kind: 'paragraph' | 'item';
} | {
    kind: 'fence';
    language: string;
} | {
    kind: 'table';
    rows: string[][];
});
export declare const LABEL_LEVEL = 7;
export declare function blocksOf(markdown: string): MarkdownBlock[];
/** The blocks under each heading that matches `words`. Headings are matched in lower case, without numbers or markup. */
export declare function sectionsOf(blocks: MarkdownBlock[], words: RegExp): MarkdownBlock[];
export declare function wordsOf(markdown: string): string;
/**
 * A document's acceptance criteria. Every item, row and paragraph of the section counts, since a missed one is never
 * judged.
 */
export declare function criteriaOf(blocks: MarkdownBlock[]): MarkdownBlock[];
