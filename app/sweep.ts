import { LRUCache } from 'lru-cache';
import { withRetry } from '../src/github/repo.js';
import { handleBranchCommit } from '../src/github/triggers/handle-branch-commit.js';
import { commentOf } from '../src/github/triggers/handle-command.js';
import { isReviewForBaton } from '../src/github/triggers/parse-command.js';
import type { Policy } from '../src/policy/policy.js';
import { deleteOldClaims } from './claims.js';
import { eventContextOf } from './event-context.js';
import type { InstalledRepo } from './installed-repo.js';
import { runsIn } from './installed-repo.js';
import { onComment, onReview } from './on-command.js';
import { onPush } from './on-push.js';
import { onCiRun } from './on-workflow-run.js';
import { policyIfAppDrives } from './read-policy.js';
import { reconcileRun } from './reconcile-run.js';

/** How far back a sweep looks. Claims are kept for longer, so the sweep repeats nothing. */
export const SWEEP_WINDOW_MS = 24 * 3_600_000;

/** Events that this process has handled. Losing this cache costs API calls, and repeats nothing. */
const handled = new LRUCache<string, true>({ max: 50_000 });

export type TryAction = (what: string, action: () => Promise<void>) => Promise<boolean>;

export async function unlessHandled(tryAction: TryAction, key: string, action: () => Promise<void>): Promise<void> {
  if (!handled.has(key) && (await tryAction(key, action))) handled.set(key, true);
}

/** Asks the repository what has happened, to find events whose webhook was lost or whose handling failed. */
export async function sweepRepository(repo: InstalledRepo, tryAction: TryAction): Promise<void> {
  const { api, at } = repo;
  const policy = await policyIfAppDrives(repo);
  if (!policy) return;
  const since = new Date(Date.now() - SWEEP_WINDOW_MS).toISOString();

  const activities = await withRetry(() =>
    api.paginate(api.rest.repos.listActivities, { ...at, time_period: 'day', per_page: 100 }),
  );
  for (const push of activities.filter(({ ref }) => !ref.startsWith('refs/heads/baton/')).reverse()) {
    await unlessHandled(tryAction, `push ${repo.id} ${push.id}`, () => onPush(repo, push));
  }

  // A comment with a reaction has been handled. An edited comment is skipped, since someone else may have edited it.
  const comments = await withRetry(() =>
    api.paginate(api.rest.issues.listCommentsForRepo, { ...at, since, per_page: 100 }),
  );
  for (const comment of comments.filter(
    (each) => each.created_at === each.updated_at && each.html_url.includes('/pull/') && !each.reactions?.total_count,
  )) {
    await unlessHandled(tryAction, `comment ${comment.id}`, () =>
      onComment(repo, commentOf(comment, Number(comment.issue_url.split('/').at(-1)))),
    );
  }

  await tryAction('pull requests', () => sweepOwnPulls(repo, policy, tryAction));

  if (policy.autofix.workflows?.length || policy.holdout) {
    const query = {
      ...at,
      status: policy.holdout ? 'completed' : 'failure',
      created: `>=${since.replace(/\.\d+/, '')}`,
      per_page: 100,
    } as const;
    for (const run of await withRetry(() => api.paginate(api.rest.actions.listWorkflowRunsForRepo, query)))
      await unlessHandled(tryAction, `CI ${run.id}.${run.run_attempt}`, () => onCiRun(repo, policy, run));
  }

  for (const run of await runsIn(repo)) {
    const action = (): Promise<void> => reconcileRun(repo, policy, run);
    if (Date.now() - run.record.at > 2 * SWEEP_WINDOW_MS) continue;
    await (run.record.status === 'running'
      ? tryAction(run.name, action)
      : unlessHandled(tryAction, `run ${repo.id} ${run.record.handle}`, action));
  }
  await deleteOldClaims(repo);
}

/** Finds reviews and people's commits on Baton's open pull requests. */
async function sweepOwnPulls(repo: InstalledRepo, policy: Policy, tryAction: TryAction): Promise<void> {
  const { api, at } = repo;
  const isRecent = (time = ''): boolean => Date.now() - Date.parse(time) < SWEEP_WINDOW_MS;
  const pulls = await withRetry(() => api.paginate(api.rest.pulls.list, { ...at, state: 'open', per_page: 100 }));
  for (const { number, head, updated_at } of pulls) {
    if (!head.ref.startsWith('baton/') || head.repo?.id !== repo.id || !isRecent(updated_at)) continue;
    await unlessHandled(tryAction, `commit ${repo.id} ${head.ref} ${head.sha}`, async () => {
      await handleBranchCommit(eventContextOf(repo, policy), head.ref, head.sha);
    });
    const reviews = await withRetry(() =>
      api.paginate(api.rest.pulls.listReviews, { ...at, pull_number: number, per_page: 100 }),
    );
    for (const { id } of reviews.filter((each) => isReviewForBaton(each) && isRecent(each.submitted_at)))
      await unlessHandled(tryAction, `review ${id}`, () => onReview(repo, { pull: number, id }));
  }
}
