import type { CiRun } from '../src/github/ci-runs.js';
import { readCiRun } from '../src/github/ci-runs.js';
import { routeCiRun } from '../src/github/triggers/route-ci-run.js';
import type { Policy } from '../src/policy/policy.js';
import { runOnce } from './claims.js';
import { eventContextOf, featuresOf } from './event-context.js';
import type { InstalledRepo } from './installed-repo.js';
import { runsIn } from './installed-repo.js';
import { policyIfAppDrives } from './read-policy.js';
import { reconcileRun } from './reconcile-run.js';

export interface EndedRun extends Pick<CiRun, 'id' | 'name' | 'path' | 'conclusion' | 'run_attempt'> {
  head_repository: { id: number } | null;
}

/** The event only says when to look. What to do comes from the run refs, which a fork's workflow run cannot write. */
export async function onWorkflowRun(repo: InstalledRepo, ended: EndedRun): Promise<void> {
  const policy = await policyIfAppDrives(repo);
  if (!policy) return;
  await onCiRun(repo, policy, ended);
  if (ended.head_repository?.id !== repo.id) return;

  for (const run of await runsIn(repo)) {
    const { workflow, status, handle } = run.record;
    const isConcerned = status === 'running' || handle.startsWith(`${ended.id}-`);
    if (isConcerned && ended.path.split('@')[0]?.endsWith(`/${workflow}`)) await reconcileRun(repo, policy, run);
  }
}

export async function onCiRun(repo: InstalledRepo, policy: Policy, ended: EndedRun): Promise<void> {
  const context = eventContextOf(repo, policy);
  const route = routeCiRun(context, ended, featuresOf(repo));
  if (!('hook' in route)) return;
  await runOnce(repo, `look into CI run ${ended.id}.${ended.run_attempt}`, async () => {
    // The CI run may have been started again since the event was sent.
    const ci = await readCiRun(repo, ended.id);
    if (ci?.conclusion === ended.conclusion) repo.log.info({ run: ci.id }, await route.hook.handle(context, ci));
  });
}
