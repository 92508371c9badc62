import type { Snapshot } from '../journal/events.js';
import type { Redactor } from '../secrets/redactor.js';
import { Git } from './git.js';
/** The same for one file of a working tree, against a commit if there is one. */
export declare function isNewSecret(root: string, file: string, commit: string | undefined, redactor: Redactor): Promise<boolean>;
export declare function leaksIn(git: Git, from: Snapshot, to: Snapshot, redactor: Redactor): Promise<string[]>;
