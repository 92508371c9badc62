import { Findings } from './diagnostics.js';
import { Field } from './field.js';
import { type MarkdownFile } from './markdown.js';
import type { Location } from './model.js';
export declare const byId: (x: string, y: string) => number;
/** A project's files, by their paths from its root. What cannot be read becomes a finding. */
export declare class ProjectFiles {
    readonly root: string;
    readonly findings: Findings;
    constructor(root: string);
    /** A playbook cannot name what is outside its project: the app reads playbooks on a machine that is not their author's. */
    has(file: string): boolean;
    isFile(file: string): boolean;
    isFolder(file: string): boolean;
    /** The paths of what a folder holds, in id order, without hidden files. */
    list(folder: string): string[];
    /** Follows links, except one that leads back to a folder above it. */
    foldersIn(folder: string): string[];
    text(file: string): string | undefined;
    /** Stands in for YAML that is not there. */
    blank(location: Location): Field;
    yaml(file: string): Field | undefined;
    markdown(file: string): MarkdownFile | undefined;
}
