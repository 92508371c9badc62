import { parsePolicy } from './policy.js';
/** The policy in the working tree: at the top of the repository, or else in the project's own folder. */
export declare function readLocalPolicy(root: string): ReturnType<typeof parsePolicy>;
