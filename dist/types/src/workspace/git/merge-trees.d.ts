import type { Trees } from '../../core/journal/events.js';
import { type Git } from './git.js';
interface Sides<Side> {
    base: Side;
    ours: Side;
    theirs: Side;
}
export type Merged<Value> = {
    merged: Value;
} | {
    conflicts: string[];
};
/**
 * Lays the change from `base` to `theirs` over `ours`. It uses no working tree, and no history but these three.
 * Where both sides changed a carried file, the later one stands, unless the file `matters`.
 */
export declare function mergeWork(git: Git, { base, ours, theirs }: Sides<Trees>, matters: (path: string) => boolean): Promise<{
    merged: Trees;
    overwritten: string[];
} | {
    conflicts: string[];
}>;
/** Merges commits, or trees, by the three of them alone. */
export declare function mergeRevisions(git: Git, sides: Sides<string>): Promise<Merged<string>>;
export {};
