import type { ProjectFiles } from '../../playbook/project-files.js';
import { type Document, type TextAtLine } from './read-document.js';
export type Stage = 'ready' | 'finished' | 'draft' | 'retired';
/** The line that states a spec's status. Below the lines right under the title, it must be a known status to count. */
export declare function statusLine(document: Document): (TextAtLine & {
    stage?: Stage;
}) | undefined;
/** A spec's stage: from its front matter, or else its status line, or else `fallback`. With no status, a spec is ready. */
export declare function stageOf(files: ProjectFiles, document: Document, fallback?: string): Stage;
