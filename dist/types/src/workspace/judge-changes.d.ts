import type { Redactor } from '../support/secrets/redactor.js';
import type { Change, ChangeSet } from './change-set.js';
import type { Protection } from './protection.js';
import type { Unpublishable } from './unpublishable.js';
export interface ChangeRules {
    protection?: Protection;
    /** Folders whose files came with a submodule's new commit. The folder is judged in their place. */
    movedSubmodules?: string[];
    /** Set to find what cannot be published. It holds the paths that could not be at an earlier judgement. */
    earlierUnpublishable?: string[];
    /** Knows the secrets. A plan job holds none, so it gives no redactor. */
    redactor?: Redactor;
    /** Ignored files are searched for secrets only under these paths and globs. */
    declared?: string[];
    /** Files to search even if they are unchanged, each with the content whose secrets are nobody's doing. */
    suspects?: Map<string, Buffer | undefined>;
}
export interface ChangeVerdict {
    /** Changes to protected files. None of them may stay. */
    forbidden: Change[];
    /** The changes that are left once those are undone. With none, a loop has made no progress. */
    allowed: Change[];
    /** The files that gain a secret, in their content or their name. */
    secrets: string[];
    unpublishable: Unpublishable[];
}
/** The one judgement of a change set. The job that made the changes and the plan that takes them both call it. */
export declare function judgeChanges(changeSet: ChangeSet, rules: ChangeRules): Promise<ChangeVerdict>;
/** Whether a file's name or content holds a secret that the text `before` did not. */
export declare function holdsSecret(redactor: Redactor, file: string, content: Buffer, before?: string): boolean;
