import { onCiEnded, readCiRun } from '../src/autofix/desk.js';
import { type CiRun, isWatched } from '../src/autofix/screen.js';
import type { Policy } from '../src/playbook/policy.js';
import { deskOf } from './desk.js';
import { once } from './errands.js';
import type { Place } from './place.js';
import { drivingPolicy } from './policy.js';
import { knownRuns } from './runs.js';
import { tend } from './tend.js';

export interface EndedRun extends Pick<CiRun, 'id' | 'name' | 'path' | 'conclusion' | 'run_attempt'> {
  head_repository: { id: number } | null;
}

/** The event only says when to look. What to do comes from the ledger, which a fork's run cannot write. */
export async function onWorkflowRun(place: Place, ended: EndedRun): Promise<void> {
  const policy = await drivingPolicy(place);
  if (!policy) return;
  await onCiFailure(place, policy, ended);
  if (ended.head_repository?.id !== place.id) return;

  for (const run of await knownRuns(place)) {
    const { workflow, status, handle } = run.entry;
    const isConcerned = status === 'running' || handle.startsWith(`${ended.id}-`);
    if (isConcerned && ended.path.split('@')[0]?.endsWith(`/${workflow}`)) await tend(place, policy, run);
  }
}

export async function onCiFailure(place: Place, policy: Policy, ended: EndedRun): Promise<void> {
  if (ended.conclusion !== 'failure' || !isWatched(ended, policy.autofix.workflows ?? [], policy.triggers.workflow))
    return;
  await once(place, `look into CI run ${ended.id}.${ended.run_attempt}`, async () => {
    const ci = await readCiRun(place, ended.id);
    if (ci) place.log.info({ run: ci.id }, await onCiEnded(deskOf(place, policy), ci));
  });
}
