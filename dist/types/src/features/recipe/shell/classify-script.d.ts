import type { ReadFile } from '../ci-job.js';
import type { Reach, Role } from './known-commands.js';
import { type Command } from './split-commands.js';
export interface Script {
    text: string;
    /** The step's own name, if its author gave it one. */
    title?: string;
    directory: string;
    /** The names of the variables that it gets. */
    variables: string[];
    /** It is for bash or sh. */
    isShell: boolean;
}
export interface Classified {
    role: Exclude<Role, 'assert'>;
    reach: Reach;
    /** It installs or builds, whatever else it does. */
    prepares: boolean;
    builds: boolean;
    /** Only names say what some of its commands do. */
    isOpaque: boolean;
    /** It leaves a program of the project running. */
    startsServer: boolean;
    /** Its commands, and those of the repository's scripts that it runs. */
    commands: Command[];
}
export declare function classifyScript({ text, title, directory, variables, isShell }: Script, read: ReadFile): Promise<Classified>;
/** The installs that a check's script begins with, which other work needs too. */
export declare function leadingInstalls(text: string): string | undefined;
