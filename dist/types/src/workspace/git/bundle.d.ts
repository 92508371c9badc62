import { type Git } from './git.js';
/** Writes a bundle of `tips`, each as `refs/baton/<name>`, without what the `known` commits already hold. */
export declare function writeBundle(git: Git, file: string, tips: Record<string, string>, known: string[]): Promise<void>;
/**
 * Takes in a bundle's objects, and none of its refs. The pack goes straight to `index-pack --strict`, which refuses
 * missing objects and paths such as `..` and `.git`. Fetching from a bundle checks neither before git 2.46.
 */
export declare function readBundle(git: Git, file: string): Promise<void>;
/** The commits that a bundle builds on and does not hold. */
export declare function bundlePrerequisites(file: string): string[];
export declare function hasTrees(git: Git, trees: string[]): Promise<boolean>;
