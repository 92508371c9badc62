import type { ProjectFiles } from '../playbook/files.js';
import { type Document, type Line } from './document.js';
export type Stage = 'ready' | 'finished' | 'draft' | 'retired';
/** Where the text states a status. Further down than the title's own lines, only a known word counts as one. */
export declare function statusLine(document: Document): (Line & {
    stage?: Stage;
}) | undefined;
/** Front matter goes before a header line, and that before `fallback`. With no status at all, a spec is ready. */
export declare function stageOf(files: ProjectFiles, document: Document, fallback?: string): Stage;
