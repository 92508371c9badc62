import type { RunRequest } from '../core/journal/events.js';
import type { Recipe } from '../core/journal/recipe.js';
import type { Run } from '../core/run.js';
import type { Loaded } from '../playbook/load.js';
import type { Playbook, Task } from '../playbook/model.js';
import type { Policy } from '../policy/policy.js';
import type { Git } from '../workspace/git/git.js';
import type { EngineFeatures } from './features.js';
/** The commit that a run starts from. The playbook is read there, and never from a tree that tasks have changed. */
export interface Source {
    commit: string;
    /** The project's folder, from the top of the repository. */
    project: string;
    /** The branch that the commit is on, and whether that is the default one. */
    base?: string;
    isDefault: boolean;
    /** Someone asked for this very commit, so the run does not follow its base branch. */
    isPinned?: boolean;
    policy: Policy;
    recipe?: Recipe;
}
export declare function requireCommit(git: Git, commit: string): Promise<string>;
/** LFS files are left as pointers, since a plan has no use for their contents. */
export declare function checkOut(git: Git, commit: string): Promise<void>;
export declare function loadAt(git: Git, { compile }: EngineFeatures, source: Pick<Source, 'commit' | 'project' | 'policy'>, request: RunRequest): Promise<Loaded>;
export declare function runBranch(playbook: Pick<Playbook, 'name' | 'key'>, { project, base, isDefault }: Pick<Source, 'project' | 'base' | 'isDefault'>): string;
/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
export declare function declaredPaths(run: Run, tasks: Task[], { project, policy }: Pick<Source, 'project' | 'policy'>): string[];
