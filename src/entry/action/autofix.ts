import { redactorFor } from '../../engine/engine.js';
import type { StartRequest } from '../../engine/plan/start-run.js';
import { requireCommit } from '../../engine/source.js';
import { checkEligibility, ciAttemptId } from '../../features/autofix/eligibility.js';
import { openIncident, workflowFileOf } from '../../features/autofix/incident.js';
import { AUTOFIX } from '../../features/autofix/playbook.js';
import { readCiRun } from '../../features/autofix/triggers.js';
import { decodeText } from '../../support/encoding.js';
import type { Git } from '../../workspace/git/git.js';
import { type JobContext, secretsOf } from './job.js';
import { readDefaultBranch } from './source.js';
import { SkipRun } from './trigger.js';

/** The run that fixes a failed CI run. Nothing is taken from the request but that run's id. */
export async function startRequestForFix(job: JobContext, git: Git, ciRun: number): Promise<StartRequest> {
  const { store } = job;
  const { policy } = await readDefaultBranch(git, job);
  const repo = await job.repo();
  const ci = policy.autofix.workflows?.length === 0 ? undefined : await readCiRun(repo, ciRun);
  const found = ci
    ? await checkEligibility(repo, ci, policy.autofix)
    : 'Autofix is turned off, or that workflow run is gone.';
  if (typeof found === 'string') throw new SkipRun(found);
  const { pull, record } = found;
  if (store.attempt === 1 && record.tries.some(({ cause }) => cause === ciAttemptId(found.ci)))
    throw new SkipRun('This failure has been taken up already.');

  const commit = await requireCommit(git, pull.head.sha);
  const redactor = redactorFor(secretsOf(job));
  const { incident, setup } = await openIncident(repo, found, {
    id: `${store.run}.${store.attempt}`,
    policy: policy.autofix,
    workflowText: decodeText((await git.readFile(commit, workflowFileOf(found.ci))) ?? Buffer.alloc(0)),
    redact: (text) => redactor.redact(text),
  });
  // A job that was lost has spent money too, so a fix is not started again within its run.
  const limits = { ...policy.limits, lostJobs: 1 };
  return {
    source: {
      ...{ commit, project: '.', base: pull.head.ref, isDefault: false },
      policy: { ...policy, limits, setup: policy.setup.length > 0 ? policy.setup : setup },
    },
    request: { playbook: AUTOFIX, vars: {}, select: [], stub: false, perJob: 'auto', incident },
  };
}
