import { type Setting } from './config-file.js';
import type { Git } from './git.js';
/**
 * Writes a template for `git clone`, which gives a clone the rules of this repository that decide what git adds. Clones
 * read the user's global configuration themselves.
 */
export declare function writeCloneTemplate(git: Git, folder: string): Promise<void>;
/** What a clone needs in place of one setting of the repository at `top`. */
export declare function settingsForClone([name, value]: Setting, top: string): Setting[];
