import { holdoutWorkflow } from '../src/features/holdout/request.js';
import type { RunCall } from '../src/github/call.js';
import { dispatch } from '../src/github/workflows.js';
import type { Policy } from '../src/policy/policy.js';
import { once } from './errands.js';
import type { InstalledRepo } from './place.js';

/** Dispatches the private repository's workflow, once for each `occasion`. */
export async function askHoldout(
  place: InstalledRepo,
  { holdout }: Policy,
  call: RunCall,
  occasion = '',
): Promise<void> {
  if (!holdout) return;
  await once(place, `ask the holdout for ${JSON.stringify(call)} ${occasion}`.trim(), async () => {
    const repo = await place.neighbour(holdout.repository);
    await dispatch(repo, await holdoutWorkflow(repo), call);
  });
}
