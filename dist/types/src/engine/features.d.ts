import type { Ending, RunRequest } from '../core/journal/events.js';
import type { Recipe } from '../core/journal/recipe.js';
import type { Run } from '../core/run.js';
import type { Loaded } from '../playbook/load.js';
import type { Playbook, Task } from '../playbook/model.js';
import type { Policy } from '../policy/schema.js';
import type { Git } from '../workspace/git/git.js';
import type { TurnHooks } from './engine.js';
/** How the engine reaches the features, none of which it knows by name. The entry points supply it. */
export interface EngineFeatures {
    /** Turns what a user asked for, be it a playbook, specs or a failed CI run, into a playbook to run. */
    compile(root: string, request: RunRequest, policy: Policy): Loaded;
    /** What tells a run from others, found without reading any task. */
    identify(root: string, request: RunRequest): Pick<Playbook, 'name' | 'key'>;
    /** The file or folder that a playbook is read from. */
    sourceOf(root: string, name: string): string;
    /** How work jobs get the toolchain of the project's CI. It is read from the source commit. */
    recipeAt(git: Git, source: RecipeSource, request: RunRequest): Promise<Recipe | undefined>;
    hooks: FeatureHooks[];
}
/** `recipe` is the one that the run was started with. */
export interface RecipeSource {
    commit: string;
    policy: Policy;
    recipe?: Recipe;
}
export interface FeatureHooks extends TurnHooks {
    /** Called when it is known how a run ends, and before its result is published. */
    beforeEnd?(end: RunEnd): Promise<void>;
    /** Whether two versions of a task's file differ only in how far the work has come. */
    asksTheSame?(task: Task, one: Buffer, other: Buffer): boolean;
}
export interface RunEnd {
    run: Run;
    policy: Policy;
    ending: Ending;
    files: ResultFiles;
    /** Set in a plan job, which has the run's commits. */
    git?: Git;
}
/** The files of a run's result: the user's own folder, or a commit. Paths are from the project's folder. */
export interface ResultFiles {
    /** False if the run would publish nothing. */
    hasWork: boolean;
    /** The regular files at or under these paths. */
    read(paths: string[]): Promise<{
        file: string;
        bytes: Buffer;
    }[]>;
    write(edits: FileEdit[], commit: ResultCommit): Promise<void>;
}
/** With no `bytes`, the file is removed. */
export interface FileEdit {
    file: string;
    bytes?: Buffer;
}
export interface ResultCommit {
    message: string;
    /** A provisional commit is published, but is left behind if the run starts again. */
    isProvisional: boolean;
}
export declare function beforeEnd({ hooks }: EngineFeatures, end: RunEnd): Promise<void>;
