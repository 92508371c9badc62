import { onCiFailed, readCiRun } from '../src/features/autofix/desk.js';
import { type CiRun, isWatched } from '../src/features/autofix/screen.js';
import { onCiPassed } from '../src/features/holdout/request.js';
import type { Policy } from '../src/policy/policy.js';
import { deskOf } from './desk.js';
import { once } from './errands.js';
import type { InstalledRepo } from './place.js';
import { drivingPolicy } from './policy.js';
import { knownRuns } from './runs.js';
import { reconcileRun } from './tend.js';

export interface EndedRun extends Pick<CiRun, 'id' | 'name' | 'path' | 'conclusion' | 'run_attempt'> {
  head_repository: { id: number } | null;
}

/** The event only says when to look. What to do comes from the ledger, which a fork's run cannot write. */
export async function onWorkflowRun(place: InstalledRepo, ended: EndedRun): Promise<void> {
  const policy = await drivingPolicy(place);
  if (!policy) return;
  await onCiRun(place, policy, ended);
  if (ended.head_repository?.id !== place.id) return;

  for (const run of await knownRuns(place)) {
    const { workflow, status, handle } = run.entry;
    const isConcerned = status === 'running' || handle.startsWith(`${ended.id}-`);
    if (isConcerned && ended.path.split('@')[0]?.endsWith(`/${workflow}`)) await reconcileRun(place, policy, run);
  }
}

/** A failure may call for a fix, and a pass for the holdout scenarios. */
export async function onCiRun(place: InstalledRepo, policy: Policy, ended: EndedRun): Promise<void> {
  const hasPassed = ended.conclusion === 'success';
  const watched = hasPassed
    ? policy.holdout?.workflows
    : ended.conclusion === 'failure'
      ? policy.autofix.workflows
      : [];
  if (!isWatched(ended, watched ?? [], policy.triggers.workflow)) return;
  await once(place, `look into CI run ${ended.id}.${ended.run_attempt}`, async () => {
    const ci = await readCiRun(place, ended.id);
    if (ci?.conclusion === ended.conclusion)
      place.log.info({ run: ci.id }, await (hasPassed ? onCiPassed : onCiFailed)(deskOf(place, policy), ci));
  });
}
