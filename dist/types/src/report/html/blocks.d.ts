import type { Allowance } from './allowance.js';
import { type Content, type Html } from './markup.js';
export declare function textBlock(text: string, { characters }: Allowance): Html;
export declare function foldedText(title: Content, text: string | undefined, allowance: Allowance, isOpen?: boolean): Content;
export declare function foldedDiff(title: string, patch: string | undefined, { characters }: Allowance): Content;
