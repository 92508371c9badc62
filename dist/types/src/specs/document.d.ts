import type { Findings } from '../playbook/diagnostics.js';
import { Field } from '../playbook/field.js';
import type { ProjectFiles } from '../playbook/files.js';
import { type Block } from '../playbook/sections.js';
/** A spec, a brief or a README. Front matter is optional. */
export interface Document {
    file: string;
    front: Field;
    body: string;
    /** With their lines in the file. */
    blocks: Block[];
    title?: string;
}
export interface Line {
    text: string;
    line: number;
}
export declare function readDocument(files: ProjectFiles, file: string): Document | undefined;
export declare function parseDocument(text: string, file: string, findings: Findings): Document | undefined;
/** What the lines under the title give for a label, and what stands under a heading with the same words. */
export declare function headerValues({ blocks }: Document, label: RegExp, sections?: number): Line[];
export declare function labelledIn(blocks: Block[], label: RegExp): Line[];
export declare function codeSpansIn(text: string): string[];
