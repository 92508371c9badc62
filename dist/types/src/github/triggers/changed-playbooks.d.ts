import type { Policy } from '../../policy/policy.js';
import type { GitHubFeature } from '../hooks.js';
import { type Comparison, type RepoReader } from '../repo-reader.js';
/** A webhook's list of commits may be cut short, so what changed is read from the trees. */
export declare const NO_COMMIT: RegExp;
export interface PushedCommits {
    commit: string;
    /** The branch's tip before the push. Absent for a pull request. */
    before?: string;
    /** The tip of the branch that this branch will be merged into. Absent on the default branch. */
    target?: string;
}
export declare function comparisonOf(reader: RepoReader, { commit, before, target }: PushedCommits): Promise<Comparison>;
/** The changed playbooks of one project, `default` first, and then those of the features, such as specs. */
export declare function findChangedPlaybooks(comparison: Comparison, project: string, policy: Policy, features: GitHubFeature[]): Promise<string[]>;
export declare function hasPlaybook(reader: RepoReader, commit: string, project: string, name: string): Promise<boolean>;
