import type { Findings } from '../../playbook/diagnostics.js';
import { type MarkdownBlock } from '../../playbook/markdown-sections.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { Field } from '../../playbook/yaml-field.js';
/** A spec, a brief or a README. Front matter is optional. */
export interface Document {
    file: string;
    front: Field;
    body: string;
    /** The body's blocks. Their line numbers count from the start of the file. */
    blocks: MarkdownBlock[];
    title?: string;
}
export interface TextAtLine {
    text: string;
    line: number;
}
export declare function readDocument(files: ProjectFiles, file: string): Document | undefined;
export declare function parseDocument(text: string, file: string, findings: Findings): Document | undefined;
/**
 * The values for a label such as "Status": in the lines under the title and the first `sections` sections, and under
 * any heading with the same words.
 */
export declare function headerValues({ blocks }: Document, label: RegExp, sections?: number): TextAtLine[];
export declare function labelledIn(blocks: MarkdownBlock[], label: RegExp): TextAtLine[];
export declare function codeSpansIn(text: string): string[];
