import { UserError } from '../errors.js';
import type { Findings } from './diagnostics.js';
export declare const LARGEST_FILE: number;
export declare class UnreadableText extends UserError {
    readonly problem: string;
    readonly hint: string;
    readonly line: number;
    constructor(problem: string, hint: string, line?: number);
}
/** The one place where a file that people type is read. */
export declare function readText(file: string): string;
/** UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. A code page is never guessed. */
export declare function decodeText(bytes: Buffer): string;
/** The same, where text that cannot be read is one of several findings. */
export declare function decodeFile(bytes: Buffer, file: string, findings: Findings): string;
/** Text in the encoding of `model`, with its byte-order mark and its first line ending. */
export declare function encodeLike(model: Buffer, text: string): Buffer;
