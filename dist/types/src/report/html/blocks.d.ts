import type { SizeLimits } from './size-limits.js';
import { type Content, type Html } from './template.js';
export declare function textBlock(text: string, { characters }: SizeLimits): Html;
export declare function foldedText(title: Content, text: string | undefined, limits: SizeLimits, isOpen?: boolean): Content;
export declare function foldedDiff(title: string, patch: string | undefined, { characters }: SizeLimits): Content;
