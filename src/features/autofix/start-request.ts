import type { StartRequest } from '../../engine/plan/start-run.js';
import { requireCommit } from '../../engine/source-commit.js';
import { readCiRun } from '../../github/ci-runs.js';
import type { StartContext } from '../../github/hooks.js';
import { SkipRun } from '../../github/skip-run.js';
import { combineSetup } from './combine-setup.js';
import { checkEligibility, ciAttemptId, TAKEN_UP } from './eligibility.js';
import { openIncident } from './incident.js';
import { AUTOFIX } from './playbook.js';
import { awaitEarlierFix } from './several-workflows.js';

/** The run that fixes a failed CI run. Only the CI run's id comes from the request; the rest is read from GitHub. */
export async function startRequestForFix(context: StartContext, ciRun: number): Promise<StartRequest> {
  const { git, workflowRun, redact } = context;
  const policy = await context.policy();
  const repo = await context.repo();
  const ci = policy.autofix.workflows?.length === 0 ? undefined : await readCiRun(repo, ciRun);
  if (ci && policy.driver === 'app') await awaitEarlierFix(repo, ci);
  const found = ci
    ? await checkEligibility(repo, ci, policy.autofix)
    : 'Autofix is turned off, or that workflow run is gone.';
  if (typeof found === 'string') throw new SkipRun(found);
  const { pull, record } = found;
  if (workflowRun.attempt === 1 && record.tries.some(({ cause }) => cause === ciAttemptId(found.ci)))
    throw new SkipRun(TAKEN_UP);

  await requireCommit(git, pull.head.sha);
  const { incident, commit, chosen, logFiles } = await openIncident(repo, found, {
    id: `${workflowRun.id}.${workflowRun.attempt}`,
    policy: policy.autofix,
    git,
    redact,
  });
  const { setup, recipe } = combineSetup(policy, chosen);
  // A lost job may have spent money, so the fix is not started again within its run.
  const limits = { ...policy.limits, lostJobs: 1 };
  return {
    source: {
      ...{ commit, project: '.', base: pull.head.ref, isDefault: false, recipe },
      policy: { ...policy, limits, setup },
    },
    request: { playbook: AUTOFIX, vars: {}, select: [], stub: false, perJob: 'auto', incident },
    carried: logFiles,
  };
}
