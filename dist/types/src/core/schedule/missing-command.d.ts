import type { Playbook } from '../../playbook/model.js';
import type { CheckResult } from '../journal/events.js';
/**
 * The command that a failed check could not find on the PATH, if that is why it failed. A missing path is not meant, nor
 * a typo in one of the project's own scripts: either may be the task's work.
 */
export declare function missingCommand({ dir }: Pick<Playbook, 'dir'>, { cmd, code, output }: Pick<CheckResult, 'cmd' | 'code' | 'output'>): string | undefined;
export declare function namesWord(text: string, word: string): boolean;
