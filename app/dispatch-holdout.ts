import type { DispatchHoldout } from '../src/features/holdout/github-hooks.js';
import { dispatchHoldoutWorkflow } from '../src/features/holdout/github-hooks.js';
import { runOnce } from './claims.js';
import type { InstalledRepo } from './installed-repo.js';

/** Reaches the holdout repository with an installation token. The same request is sent once for each `occasion`. */
export function holdoutDispatcher(repo: InstalledRepo, occasion = ''): DispatchHoldout {
  return async (repository, request) => {
    await runOnce(repo, `ask the holdout for ${JSON.stringify(request)} ${occasion}`.trim(), async () =>
      dispatchHoldoutWorkflow(await repo.otherRepo(repository), request),
    );
  };
}
