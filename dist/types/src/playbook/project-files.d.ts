import { Findings } from './diagnostics.js';
import { type MarkdownFile } from './front-matter.js';
import type { Location } from './model.js';
import { Field } from './yaml-field.js';
export declare const byId: (x: string, y: string) => number;
/** Reads a project's files by their paths from its root. A file that cannot be read is reported in `findings`. */
export declare class ProjectFiles {
    readonly root: string;
    readonly findings: Findings;
    constructor(root: string);
    /** False for any path outside the project, because the app reads other people's playbooks on its own machine. */
    has(file: string): boolean;
    isFile(file: string): boolean;
    isFolder(file: string): boolean;
    /** The paths of what a folder holds, in id order, without hidden files. */
    list(folder: string): string[];
    /** The folders inside a folder. Links count too, unless they lead back to an ancestor and so make a loop. */
    foldersIn(folder: string): string[];
    text(file: string): string | undefined;
    /** An empty value in place of missing YAML, so that readers return their defaults. */
    blank(location: Location): Field;
    yaml(file: string): Field | undefined;
    markdown(file: string): MarkdownFile | undefined;
}
