import type { RecipeStep, Service } from '../../core/journal/recipe.js';
export type Json = null | boolean | number | string | Json[] | {
    [key: string]: Json;
};
/** Gives the text of a file, by its path from the top of the repository. */
export type ReadFile = (path: string) => Promise<string | undefined> | string | undefined;
/** One job of a workflow, or one leg of its matrix. */
export interface CiJob {
    /** The workflow's file. */
    workflow: string;
    workflowName: string;
    events: string[];
    /** A job of a called workflow has the id `caller/callee`. */
    id: string;
    /** As GitHub shows it. A part that only the run knows stays an expression. */
    name: string;
    matrix: Record<string, Json>;
    needs: string[];
    linux: boolean;
    /** Its `if` is false. */
    skipped: boolean;
    /** It only gathers the results of the jobs that it needs. */
    collects: boolean;
    env: Record<string, string>;
    services: Service[];
    steps: CiStep[];
    /** What is left out of the job as a whole, such as its container or a variable that holds a secret. */
    omitted: Omission[];
}
export type StepKind = 'setup' | 'install' | 'build' | 'check' | 'dropped';
/** A step of a job, or of a local composite action that the job uses. */
export interface CiStep {
    /** As GitHub shows it. A composite action's step is named `outer / inner`. */
    name: string;
    /** The job's own step that this is, or is part of. Absent for a step that is taken from a job that this one needs. */
    outer?: {
        name: string;
        index: number;
    };
    kind: StepKind;
    /** Why it is dropped. */
    why?: string;
    /** It is dropped, and later steps may depend on it. */
    isNeeded?: boolean;
    /** It is dropped, and would otherwise be a check. */
    wasCheck?: boolean;
    /** The script, with its values filled in. */
    run?: string;
    shell?: string;
    directory?: string;
    /** The step's own variables, without the job's. */
    env?: Record<string, string>;
    uses?: string;
    /** The step as one command from the top of the repository. Absent if it cannot be a check. */
    cmd?: string;
    /** What the step adds to a recipe. */
    prepares: RecipeStep[];
    /** Installs what `cmd` runs, for a command that stands in for an action. */
    tools?: RecipeStep[];
    /** Its own variables that it is run without. */
    lacks?: Omission[];
    /** Its `if`, when that cannot be decided. */
    condition?: string;
    /** It has `continue-on-error`. */
    mayFail?: boolean;
    /** It is a check that builds too, so later checks may need it. */
    alsoBuilds?: boolean;
    /** It judges what earlier checks wrote, such as their coverage. */
    readsResults?: boolean;
}
/** A step of a finished job, as GitHub's API gives it. */
export interface FailedStep {
    name: string;
    number?: number;
    /** How many of the job's earlier steps have the same name. */
    occurrence?: number;
}
export interface Omitted {
    step: string;
    why: string;
}
export interface Omission extends Omitted {
    isNeeded: boolean;
}
