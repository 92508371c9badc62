import { Git } from './git.js';
/** A project's place in the repository around it. */
export interface Checkout {
    git: Git;
    commit: string;
    /** The project's folder, from the top of the repository. */
    project: string;
    /** The branch that is checked out, and whether it is the default one. */
    base?: string;
    isDefault: boolean;
    /** True if the repository has no `origin/HEAD`, `main` or `master`, so that `isDefault` is a guess. */
    isGuess: boolean;
}
export declare function findCheckout(root: string): Promise<Checkout | undefined>;
export declare function requireCheckout(root: string): Promise<Checkout>;
