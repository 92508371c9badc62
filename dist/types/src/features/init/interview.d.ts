import { type CliName } from '../../agents/cli/catalog.js';
import type { DetectedProject } from './detect-project.js';
import { type HoldoutKind } from './holdout-files.js';
/** Asks the user one question, again and again until the answer matches `valid`. */
export type Ask = (question: string, defaultAnswer: string, valid?: RegExp) => Promise<string>;
/** What the command line has answered already. */
export interface InitChoices {
    agent?: CliName;
    testCommand?: string;
    autofix?: boolean;
    vendor?: boolean;
    /** The holdout's folder, or true for the default folder. */
    holdout?: string | true;
    kind?: HoldoutKind;
    project?: string;
    action?: string;
}
export interface Setup {
    folder: string;
    files: Record<string, string | Buffer>;
    /** What is left to do: a comment, and the commands that do it. */
    steps: string[][];
    /** What was found, for the user to check. */
    notes?: string[];
}
export declare function checkChoices(options: InitChoices): void;
/** Asks whatever the flags have not answered, and returns the files to write and the steps that are left to do. */
export declare function interview(root: string, found: DetectedProject, options: InitChoices, ask: Ask): Promise<Setup>;
