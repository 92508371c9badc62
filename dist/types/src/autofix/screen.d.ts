import type { Pull } from '../github/pulls.js';
import { type Repo } from '../github/repo.js';
import type { Policy } from '../playbook/policy.js';
import { type FixRecord } from './record.js';
export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];
export interface Case {
    ci: CiRun;
    pull: Pull;
    record: FixRecord;
}
export declare const FORK_REASON = "Baton does not run a fork's code, since that would hand it the repository's secrets. Push the commits to a branch here.";
export declare function causeOf({ id, run_attempt }: CiRun): string;
/** By its name or its file's. Baton's own workflow is never one to fix. */
export declare function isWatched({ name, path: file }: Pick<CiRun, 'name' | 'path'>, workflows: string[], own: string): boolean;
/**
 * Decides whether a CI run is one to fix. If it is not, the pull request is told where that is news, and the reason is
 * returned for the log. It goes by how things stand, so it is asked again when the fix starts.
 */
export declare function screen(repo: Repo, ci: CiRun, { attempts }: Policy['autofix']): Promise<Case | string>;
/** A run lists no pull request from a fork, and may list ones that it is not about. */
export declare function pullOf({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined>;
