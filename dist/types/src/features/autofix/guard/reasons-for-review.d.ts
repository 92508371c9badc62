import { type ChangedFile } from './changed-file.js';
import { type Search } from './test-data.js';
export interface ProposedFix {
    changes: ChangedFile[];
    /** `name` is that of the check's step in CI. */
    checks: {
        cmd: string;
        name?: string;
        failed: boolean;
    }[];
    /** The paths of the source commit, and their texts there. */
    files: string[];
    read(path: string): Promise<string | undefined>;
    search?: Search;
}
export interface ReviewReason {
    path: string;
    /** Completes a sentence that begins with the path. */
    why: string;
}
/**
 * Why a person must review a fix: each way in which it may pass its checks by weakening them. With no reason, the fix
 * may be pushed. A change that cannot be told from a weakening counts as one.
 */
export declare function reasonsForReview(fix: ProposedFix): Promise<ReviewReason[]>;
