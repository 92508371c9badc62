import type { CiStep } from '../ci-job.js';
import type { Repository } from '../workflow/repository.js';
import type { ValueMap } from '../workflow/values.js';
/** A step while its job is being read. */
export interface Draft extends CiStep {
    /** Nothing says what it does, so its place in the job decides. */
    isUnknown?: boolean;
    startsServer?: boolean;
    /** It only prints, unless a later step uses its outputs. */
    isQuiet?: boolean;
    /** The outputs that later steps have asked for, each with the variable that carries it. */
    outputs?: Map<string, string>;
    /** The artifact that it uploads. */
    uploads?: {
        name: string;
        paths: string[];
    };
    /** It is taken from a job that this one needs. */
    isBorrowed?: boolean;
}
/** What the steps of one job share. Reading a step adds to it. */
export interface JobScope {
    repository: Repository;
    id: string;
    /** Names the file and the job, for errors. */
    where: string;
    /** The variables of the workflow and the job. */
    env: ValueMap;
    /** The variables that steps have written to GITHUB_ENV. */
    exported: ValueMap;
    /** Where in the workspace the repository is checked out. Absent until it is. */
    checkout?: string;
    /** The job has an `environment`, or is named for publishing. */
    deploys: boolean;
    inContainer: boolean;
    /** The steps of each leg of the jobs that this one needs. */
    earlierJobs: Draft[][];
    steps: Draft[];
}
/** A step with its expressions evaluated. */
export interface Evaluated {
    name: string;
    /** Its own name, if its author gave it one. */
    title?: string;
    env: ValueMap;
    mayFail: boolean;
}
export declare function dropped(name: string, why: string, isNeeded?: boolean): Draft;
/** Baton has the repository at the top of its workspace, wherever the job checks it out. */
export declare function relocate(text: string, { checkout }: JobScope): string;
/** A path of the job's workspace, from the top of the repository. Empty for the top itself. */
export declare function fromTop(file: string, { checkout }: JobScope): string;
