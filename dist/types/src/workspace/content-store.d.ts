import type { WorkspaceForm } from './forms.js';
/** The id that git gives a blob, so that a content which the repository holds is recognised. */
export declare function contentId(content: Buffer): string;
/** The contents of snapshots' files, by id. Copies are compressed, so that no search or test runner finds them. */
export declare class ContentStore {
    #private;
    constructor(folder: string, form: WorkspaceForm);
    /** Whether a task has removed the copies, as `git clean -x` does. */
    get isWiped(): boolean;
    add(content: Buffer): string;
    /** Adds a content and also holds it in memory, where a task cannot remove it. */
    pin(content: Buffer): string;
    isPinned(id: string): boolean;
    /** A content that is missing or damaged is undefined. */
    read(ids: (string | undefined)[]): Promise<(Buffer | undefined)[]>;
}
