import { type CiRun, isListedWorkflow } from '../src/features/autofix/eligibility.js';
import { onCiFailed, readCiRun } from '../src/features/autofix/triggers.js';
import { onCiPassed } from '../src/features/holdout/github-hooks.js';
import type { Policy } from '../src/policy/policy.js';
import { runOnce } from './claims.js';
import { eventContextOf } from './event-context.js';
import type { InstalledRepo } from './installed-repo.js';
import { listRuns } from './list-runs.js';
import { policyIfAppDrives } from './read-policy.js';
import { reconcileRun } from './reconcile-run.js';

export interface EndedRun extends Pick<CiRun, 'id' | 'name' | 'path' | 'conclusion' | 'run_attempt'> {
  head_repository: { id: number } | null;
}

/** The event only says when to look. What to do comes from the ledger, which a fork's run cannot write. */
export async function onWorkflowRun(repo: InstalledRepo, ended: EndedRun): Promise<void> {
  const policy = await policyIfAppDrives(repo);
  if (!policy) return;
  await onCiRun(repo, policy, ended);
  if (ended.head_repository?.id !== repo.id) return;

  for (const run of await listRuns(repo)) {
    const { workflow, status, handle } = run.record;
    const isConcerned = status === 'running' || handle.startsWith(`${ended.id}-`);
    if (isConcerned && ended.path.split('@')[0]?.endsWith(`/${workflow}`)) await reconcileRun(repo, policy, run);
  }
}

/** A failure may call for a fix, and a pass for the holdout scenarios. */
export async function onCiRun(repo: InstalledRepo, policy: Policy, ended: EndedRun): Promise<void> {
  const hasPassed = ended.conclusion === 'success';
  const watched = hasPassed
    ? policy.holdout?.workflows
    : ended.conclusion === 'failure'
      ? policy.autofix.workflows
      : [];
  if (!isListedWorkflow(ended, watched ?? [], policy.triggers.workflow)) return;
  await runOnce(repo, `look into CI run ${ended.id}.${ended.run_attempt}`, async () => {
    const ci = await readCiRun(repo, ended.id);
    if (ci?.conclusion === ended.conclusion)
      repo.log.info({ run: ci.id }, await (hasPassed ? onCiPassed : onCiFailed)(eventContextOf(repo, policy), ci));
  });
}
