import { type CiRun, isListedWorkflow } from '../ci-runs.js';
import type { EventContext } from '../event-context.js';
import type { CiRunHook, GitHubFeature } from '../hooks.js';

/** The hook that a finished CI run is for, or the reason why there is none. It makes no request. */
export function routeCiRun(
  { policy, workflow }: Pick<EventContext, 'policy' | 'workflow'>,
  ci: Pick<CiRun, 'name' | 'path' | 'conclusion'>,
  features: GitHubFeature[],
): { hook: CiRunHook } | { reason: string } {
  const hooks = features.flatMap(({ ciRun }) => (ciRun?.conclusion === ci.conclusion ? ciRun : []));
  const hook = hooks.find(({ workflows }) => isListedWorkflow(ci, workflows(policy), workflow));
  return hook ? { hook } : { reason: hooks[0]?.notListed ?? 'That workflow run has not failed.' };
}
