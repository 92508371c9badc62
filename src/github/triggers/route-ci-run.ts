import { type CiRun, isListedWorkflow } from '../ci-runs.js';
import type { EventContext } from '../event-context.js';
import type { CiRunHook, GitHubFeature } from '../hooks.js';

/** The hook that a finished CI run is for, or the reason why there is none. It makes no request. */
export function routeCiRun(
  { policy, workflow }: Pick<EventContext, 'policy' | 'workflow'>,
  ci: Pick<CiRun, 'name' | 'path' | 'conclusion' | 'run_attempt'>,
  features: GitHubFeature[],
): { hook: CiRunHook } | { reason: string } {
  const hooks = features
    .flatMap(({ ciRun }) => (ciRun?.conclusion === ci.conclusion ? ciRun : []))
    .filter(({ isForReruns }) => !isForReruns || (ci.run_attempt ?? 1) > 1);
  const listed = hooks.filter(({ workflows }) => isListedWorkflow(ci, workflows(policy), workflow));
  if (listed.length === 0) return { reason: hooks[0]?.notListed ?? 'That workflow run has not failed.' };
  return { hook: listed.reduce(inTurn) };
}

function inTurn(first: CiRunHook, second: CiRunHook): CiRunHook {
  return { ...first, handle: async (...given) => `${await first.handle(...given)} ${await second.handle(...given)}` };
}
