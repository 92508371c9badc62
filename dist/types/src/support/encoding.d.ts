import { UserError } from './errors.js';
export declare class UnreadableText extends UserError {
    readonly problem: string;
    readonly hint: string;
    readonly line: number;
    constructor(problem: string, hint: string, line?: number);
}
/** UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. A code page is never guessed. */
export declare function decodeText(bytes: Buffer): string;
/** Text in the encoding of `model`, with its byte-order mark and its first line ending. */
export declare function encodeLike(model: Buffer, text: string): Buffer;
