import { positionOf, resultOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { nameSlug } from '../../core/run-names.js';
import type { BranchState } from '../../engine/history/merge-new-commits.js';
import type { Git } from '../../workspace/git/git.js';
import { commit } from '../../workspace/git/objects.js';
import { remoteTip } from '../../workspace/git/refs.js';
import { findOneShotRun } from '../hooks.js';
import { latestPull } from '../pulls.js';
import type { PublishingJob } from './publishing-job.js';

export async function readBranchState(
  { publish, repo }: PublishingJob,
  git: Git,
  branch: string,
): Promise<BranchState> {
  if (publish === 'none') return {};
  const pull = publish === 'pull-request' ? await latestPull(await repo(), branch).catch(() => undefined) : undefined;
  const merge = pull?.merged_at && { merged: pull.head.sha, mergedAs: pull.merge_commit_sha ?? undefined };
  return { tip: await remoteTip(git, `refs/heads/${branch}`), ...(merge || {}) };
}

/** The commit that the run's branch should be at. Absent if the branch should be left as it is. */
export async function commitToPublish(
  { publish, isSingleJob, features }: PublishingJob,
  git: Git,
  run: Run,
  { tip, merged }: BranchState,
): Promise<string | undefined> {
  const { source, head } = positionOf(run.state);
  const { ending } = run.state;
  // A single job leaves a failed task's changes in its tree, so it publishes only a run that passed.
  if (publish === 'none' || (isSingleJob && ending?.status !== 'passed')) return undefined;
  const result = resultOf(run.state);
  const hasWork = result !== source.commit;
  const oneShot = findOneShotRun(features, run.request);
  if (oneShot) return hasWork && oneShot.mayPush(run) ? result : undefined;
  if (hasWork) return result === merged ? undefined : result;

  // With no work, an empty commit lets a pull request report a failure or a question, or clears an earlier run's work.
  const needsPull = publish === 'pull-request' && (ending?.status === 'failed' || ending?.status === 'paused');
  const hasStaleWork = ending && tip && tip !== merged;
  if (!needsPull && !hasStaleWork) return undefined;
  const message = `Start the playbook ${nameSlug(run.playbook.name)}`;
  return commit(git, { tree: head.snapshot.files, parents: [source.commit], message, at: run.state.request?.at });
}
