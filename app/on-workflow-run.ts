import type { Place } from './place.js';
import { drivingPolicy } from './policy.js';
import { knownRuns } from './runs.js';
import { tend } from './tend.js';

export interface EndedRun {
  id: number;
  path: string;
  head_repository: { id: number } | null;
}

/** The event only says when to look. What to do comes from the ledger, which a fork's run cannot write. */
export async function onWorkflowRun(place: Place, ended: EndedRun): Promise<void> {
  const policy = ended.head_repository?.id === place.id ? await drivingPolicy(place) : undefined;
  if (!policy) return;
  for (const run of await knownRuns(place)) {
    const { workflow, status, handle } = run.entry;
    const isConcerned = status === 'running' || handle.startsWith(`${ended.id}-`);
    if (isConcerned && ended.path.split('@')[0]?.endsWith(`/${workflow}`)) await tend(place, policy, run);
  }
}
