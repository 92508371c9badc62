import { LRUCache } from 'lru-cache';
import { withRetry } from '../src/github/repo.js';
import { commentOf } from '../src/github/triggers/handle-command.js';
import { forgetOldErrands } from './errands.js';
import { onComment } from './on-command.js';
import { onPush } from './on-push.js';
import { onCiRun } from './on-workflow-run.js';
import type { InstalledRepo } from './place.js';
import { drivingPolicy } from './policy.js';
import { knownRuns } from './runs.js';
import { reconcileRun } from './tend.js';

/** How far back a sweep looks. Errands are remembered for longer, so nothing in it is done twice. */
export const SWEPT_MS = 24 * 3_600_000;

/** What this process has seen through. It only saves requests. */
const settled = new LRUCache<string, true>({ max: 50_000 });

export type Attempt = (what: string, action: () => Promise<void>) => Promise<boolean>;

export async function unlessSettled(attempt: Attempt, key: string, action: () => Promise<void>): Promise<void> {
  if (!settled.has(key) && (await attempt(key, action))) settled.set(key, true);
}

/** Finds what no webhook told of, or what was lost after one had: by asking the repository what has happened. */
export async function sweepRepository(place: InstalledRepo, attempt: Attempt): Promise<void> {
  const { api, at } = place;
  const policy = await drivingPolicy(place);
  if (!policy) return;
  const since = new Date(Date.now() - SWEPT_MS).toISOString();

  const activities = await withRetry(() =>
    api.paginate(api.rest.repos.listActivities, { ...at, time_period: 'day', per_page: 100 }),
  );
  for (const push of activities.filter(({ ref }) => !ref.startsWith('refs/heads/baton/')).reverse()) {
    await unlessSettled(attempt, `push ${place.id} ${push.id}`, () => onPush(place, push));
  }

  // Every command gets a reaction or an answer, and an edited comment may not be its author's words.
  const comments = await withRetry(() =>
    api.paginate(api.rest.issues.listCommentsForRepo, { ...at, since, per_page: 100 }),
  );
  for (const comment of comments.filter(
    (each) => each.created_at === each.updated_at && each.html_url.includes('/pull/') && !each.reactions?.total_count,
  )) {
    await unlessSettled(attempt, `comment ${comment.id}`, () =>
      onComment(place, commentOf(comment, Number(comment.issue_url.split('/').at(-1)))),
    );
  }

  if (policy.autofix.workflows?.length || policy.holdout) {
    const query = {
      ...at,
      status: policy.holdout ? 'completed' : 'failure',
      created: `>=${since.replace(/\.\d+/, '')}`,
      per_page: 100,
    } as const;
    for (const run of await withRetry(() => api.paginate(api.rest.actions.listWorkflowRunsForRepo, query)))
      await unlessSettled(attempt, `CI ${run.id}.${run.run_attempt}`, () => onCiRun(place, policy, run));
  }

  for (const run of await knownRuns(place)) {
    const action = (): Promise<void> => reconcileRun(place, policy, run);
    if (Date.now() - run.entry.at > 2 * SWEPT_MS) continue;
    await (run.entry.status === 'running'
      ? attempt(run.name, action)
      : unlessSettled(attempt, `run ${place.id} ${run.entry.handle}`, action));
  }
  await forgetOldErrands(place);
}
