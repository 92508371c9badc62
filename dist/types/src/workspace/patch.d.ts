import type { Change } from './change-set.js';
import type { MergeSide } from './merge-changes.js';
/** Work that is not merged lives on only as its patch. */
export declare const UNMERGED_PATCH_LIMIT = 4000000;
/**
 * A patch that `git apply` takes, or past `limit` characters, the list of what changed. It leaves out files whose content
 * was not kept. Undefined if git is not installed.
 */
export declare function patchOf({ top, read, before, after }: MergeSide, changes: Change[], limit: number): Promise<string | undefined>;
