import type { Trees } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import type { ChangeSet } from '../change-set.js';
import type { Git } from './git.js';
/** The change set between two pairs of git trees. It needs no checkout, so a plan can judge what a job sent. */
export declare function diffTrees(git: Git, from: Trees, to: Trees): Promise<ChangeSet>;
export declare function pathsChanged(git: Git, from: Trees, to: Trees): Promise<Set<string>>;
/** The secrets that would leave the job if `to` took the place of `from`. Carried files leave it too. */
export declare function secretsBetween(git: Git, from: Trees, to: Trees, redactor: Redactor): Promise<string[]>;
