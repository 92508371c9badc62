/** A top-level piece of a Markdown text, or one item of a top-level list. `text` is as it was written. */
export type Block = {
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
export declare function blocksOf(markdown: string): Block[];
/** What stands under each heading whose words match. They are given in lower case, without numbering or markup. */
export declare function sectionsOf(blocks: Block[], words: RegExp): Block[];
export declare function wordsOf(markdown: string): string;
/** Acceptance criteria. One that is missed would never be judged, so each item, row and paragraph there is one. */
export declare function criteriaOf(blocks: Block[]): Block[];
