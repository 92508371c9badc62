import { holdoutWorkflow } from '../src/features/holdout/github-hooks.js';
import type { DispatchRequest } from '../src/github/dispatch-request.js';
import { dispatch } from '../src/github/workflows.js';
import type { Policy } from '../src/policy/policy.js';
import { runOnce } from './claims.js';
import type { InstalledRepo } from './installed-repo.js';

/** Dispatches the private repository's workflow, once for each `occasion`. */
export async function dispatchHoldout(
  repo: InstalledRepo,
  { holdout }: Policy,
  request: DispatchRequest,
  occasion = '',
): Promise<void> {
  if (!holdout) return;
  await runOnce(repo, `ask the holdout for ${JSON.stringify(request)} ${occasion}`.trim(), async () => {
    const holdoutRepo = await repo.otherRepo(holdout.repository);
    await dispatch(holdoutRepo, await holdoutWorkflow(holdoutRepo), request);
  });
}
