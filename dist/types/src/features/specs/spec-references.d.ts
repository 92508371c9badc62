import { type Document } from './read-document.js';
export declare function idOf(file: string): string;
/** A spec's title, without a prefix or suffix such as "Spec:" or "- Technical Spec". */
export declare function titleOf({ title, file }: Document): string;
/** Finds the specs of one folder by the ways in which people refer to them. */
export declare class SpecReferences {
    #private;
    constructor(specs: Document[]);
    number(spec: Document, number: string | undefined): void;
    /** The spec that one phrase names: whole, in a link, in backticks or brackets, or before a remark. */
    named(phrase: string): Document | undefined;
    /** Each entry of a list such as `Specs 1 (parser), 2 and docs.md`: its spec, or its text if it names none. */
    resolve(list: string): (Document | string)[];
}
