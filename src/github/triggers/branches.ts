import picomatch from 'picomatch';
import type { Policy } from '../../policy/policy.js';
import type { GitHubFeature } from '../hooks.js';
import { ignoreStatus, type Repo, withRetry } from '../repo.js';
import type { RunRefStore } from '../run-ref.js';

/** Whether a push to this branch may start a run. Baton's own branches and the merge queue's never do. */
export function isTriggerBranch(branch: string, { branches }: Policy['triggers']): boolean {
  return (
    !/^(?:baton|gh-readonly-queue)\//.test(branch) &&
    branches.some((pattern) => picomatch.isMatch(branch, pattern, { dot: true }))
  );
}

/** Whether a commit merges the pull request of one of Baton's runs, and so must not start another run. */
export async function mergesFinishedWork(
  { api, at }: Repo,
  runRefs: RunRefStore,
  commit: string,
  features: GitHubFeature[],
): Promise<boolean> {
  const pulls = await withRetry(() =>
    api.rest.repos
      .listPullRequestsAssociatedWithCommit({ ...at, commit_sha: commit })
      .catch(ignoreStatus(403, 404, 422)),
  );
  const own = pulls?.data.find(
    ({ merged_at, merge_commit_sha, head, base }) =>
      merged_at && merge_commit_sha === commit && head.ref.startsWith('baton/') && head.repo?.id === base.repo.id,
  );
  if (!own) return false;
  const stored = await runRefs.read(own.head.ref);
  return !(stored && features.some((feature) => feature.mergeStartsRuns?.(stored.record)));
}
