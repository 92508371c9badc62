import type { Findings } from './diagnostics.js';
import type { Field } from './yaml-field.js';
export interface MarkdownFile {
    front: Field;
    body: string;
}
/** Reads a Markdown file that begins with YAML front matter. Absent if it does not. */
export declare function readMarkdown(text: string, file: string, findings: Findings): MarkdownFile | undefined;
/** The shell in a body: its fenced blocks that are marked as shell or not at all, joined. Absent if there is none. */
export declare function shellOf(body: string): string | undefined;
