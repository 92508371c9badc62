import { Unknown, type ValueMap } from './values.js';
export declare const WORKSPACE = "${{ github.workspace }}";
export declare const TOKEN = "GITHUB_TOKEN";
/** A context of which only these properties are known. */
export declare function partial(source: string, known: ValueMap): Unknown;
/** The contexts that every job has, for a person's change on a branch of the repository itself. */
export declare function runContexts(event: string, workflowName: string): ValueMap;
export declare function runnerContext(os: string, arch: string): Unknown;
