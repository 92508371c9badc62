import { type CiRun } from '../ci-runs.js';
import type { EventContext } from '../event-context.js';
import type { CiRunHook, GitHubFeature } from '../hooks.js';
/** The hook that a finished CI run is for, or the reason why there is none. It makes no request. */
export declare function routeCiRun({ policy, workflow }: Pick<EventContext, 'policy' | 'workflow'>, ci: Pick<CiRun, 'name' | 'path' | 'conclusion' | 'run_attempt'>, features: GitHubFeature[]): {
    hook: CiRunHook;
} | {
    reason: string;
};
