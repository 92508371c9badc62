import type { Survey } from '../setup/survey.js';
import type { Ask } from './ask.js';
import type { InitOptions } from './options.js';
export interface Setup {
    folder: string;
    files: Record<string, string | Buffer>;
    /** What is left to do: a comment, and the commands that do it. */
    steps: string[][];
}
export declare const ACTION: RegExp;
/** Asks what the flags leave open, and gives the files and the steps that the answers call for. */
export declare function interview(root: string, found: Survey, options: InitOptions, ask: Ask): Promise<Setup>;
