import type { Trees } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { WorkspaceForm } from '../forms.js';
import { type Unpublishable } from '../unpublishable.js';
import type { WorkspaceChanges } from '../workspace.js';
import type { Git } from './git.js';
export interface WriteOptions {
    /** Paths and globs that are published whoever wrote them. By default, all that is declared. */
    outputs?: string[];
    /** What `judgeChanges` found. It stays out of the trees. */
    unpublishable?: Unpublishable[];
    /** Whether the trees from before will be checked out again. */
    isDiscarded?: boolean;
    redactor?: Redactor;
}
export interface WrittenTrees {
    trees: Trees;
    /** The files that were written to the tree of carried files. */
    carried: string[];
    /** What the task wrote that does not travel. A repository's folder ends in `/`. */
    leftBehind: string[];
    /** The folders that cannot travel because they are repositories themselves, and no submodules. */
    repositories: string[];
}
/** Turns a workspace's change sets into the git trees that travel between jobs, and such trees back into files. */
export declare class TreeWriter {
    #private;
    /** The index of the files that are published. */
    readonly indexFile: string;
    private constructor();
    /** Starts from a checkout whose index holds `tree`. The writer's own files go in `folder`. */
    static create(git: Git, folder: string, tree: string): Promise<TreeWriter>;
    /** Goes on where a killed process left off, whose writer last held `trees`. */
    static reopen(git: Git, folder: string, trees: Trees): Promise<TreeWriter>;
    get trees(): Trees;
    /** The files that are published so far, and those that are carried. */
    paths(): Promise<Record<keyof Trees, Set<string>>>;
    /** Tells a workspace what is published so far, which no ignore rule and no cache's name can then hide. */
    showTracked(form: WorkspaceForm): Promise<void>;
    /** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
    write(changeSet: WorkspaceChanges, declared: string[], options?: WriteOptions): Promise<WrittenTrees>;
    /** The dependency folders that are carried because a task declared them. Later tasks' changes to them must travel too. */
    carriedDependencies(): Promise<string[]>;
    /** Takes in the edits that earlier steps made to tracked files. */
    addEdits(): Promise<void>;
    /** Makes the working tree match `trees`. It removes only files that were last written or checked out. */
    checkOut({ files, carried }: Trees): Promise<void>;
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    moveHead(commit: string): Promise<void>;
}
