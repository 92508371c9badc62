import { tasksLeftBehind } from '../core/adopt-tasks.js';
import { fold } from '../core/journal/fold.js';
import type { Run } from '../core/run.js';
import type { EarlierRun } from '../engine/history/adopt-work.js';
import type { JobCheckout } from '../engine/job-checkout.js';
import { runBranch, type Source } from '../engine/source-commit.js';
import { parseHandle } from '../engine/stores/artifacts.js';
import { type Checkpoint, LostJournal, openCheckpoint } from '../engine/stores/checkpoint.js';
import type { Playbook } from '../playbook/model.js';
import { inert } from '../report/markdown-syntax.js';
import { readCiRun } from './ci-runs.js';
import { upsertComment } from './comments.js';
import type { DispatchRequest } from './dispatch-request.js';
import { latestPull, type Pull } from './pulls.js';
import { type Repo, withRetry } from './repo.js';
import { dispatchRequestFor, type RunRecord, type RunRefStore, runRefName } from './run-ref.js';
import { SkipRun } from './skip-run.js';

/** A playbook that was run on a branch is not paid for again when that branch is merged: the work follows it. */

export interface EarlierHostedRun extends EarlierRun {
  /** Its own pull request. */
  pull?: Pull;
}

const MOST_MERGES = 30;

/** The runs of the playbook whose work this one may take over. Throws `SkipRun` while that of a merged branch is at work. */
export async function findEarlierRuns(
  repo: Repo,
  checkout: JobCheckout,
  runRefs: RunRefStore,
  playbook: Playbook,
  source: Source,
): Promise<EarlierHostedRun[]> {
  const found = await findMergedRuns(repo, checkout, runRefs, playbook, source);
  if (source.isDefault || !playbook.tasks.some(({ spec }) => spec)) return found;
  const record = (await runRefs.read(runBranch(playbook, { ...source, isDefault: true })))?.record;
  const checkpoint = record?.playbook === playbook.name ? await openIfKept(checkout, record) : undefined;
  return checkpoint ? [...found, { events: checkpoint.events, isOfDefaultBranch: true }] : found;
}

function openIfKept(checkout: JobCheckout, { handle }: RunRecord): Promise<Checkpoint | undefined> {
  return openCheckpoint(checkout, parseHandle(handle)).catch((error) => {
    if (!(error instanceof LostJournal)) throw error;
    return undefined;
  });
}

/** The playbook's runs on the branches that were lately merged into the source's. */
async function findMergedRuns(
  repo: Repo,
  checkout: JobCheckout,
  runRefs: RunRefStore,
  playbook: Pick<Playbook, 'name' | 'key'>,
  source: Source,
): Promise<EarlierHostedRun[]> {
  // Asking git first spares most starts a request.
  const prefix = `refs/${runRefName(runBranch({ name: playbook.name }, { ...source, isDefault: true }))}--`;
  const refs = await checkout.git.run(['ls-remote', 'origin', `${prefix}*`]);
  const own = runBranch(playbook, source);
  const names = new Set(refs.match(/(?<=refs\/baton\/runs\/).*/g)?.map((name) => `baton/${name}`));
  names.delete(own);
  if (names.size === 0) return [];

  const query = {
    ...repo.at,
    base: source.base,
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: MOST_MERGES,
  } as const;
  const { data } = await withRetry(() => repo.api.rest.pulls.list(query));
  const merged = new Set(
    data.flatMap(({ merged_at, head, base }) => (merged_at && head.repo?.id === base.repo.id ? head.ref : [])),
  );

  const found: EarlierHostedRun[] = [];
  for (const base of merged) {
    const name = runBranch(playbook, { ...source, base, isDefault: false });
    const record = names.has(name) ? (await runRefs.read(name))?.record : undefined;
    if (record?.base !== base || record.playbook !== playbook.name) continue;
    if (await isAtWork(repo, record))
      throw new SkipRun(
        `${playbook.name} is still running on ${base}. When that run ends, it starts this one, which takes over its work.`,
      );
    const checkpoint = await openIfKept(checkout, record);
    const pull = await latestPull(repo, name);
    if (checkpoint)
      found.push({ events: checkpoint.events, pull, merged: pull?.merged_at ? pull.head.sha : undefined });
  }
  return found;
}

async function isAtWork(repo: Repo, { status, handle }: RunRecord): Promise<boolean> {
  if (status !== 'running') return false;
  const workflowRun = await readCiRun(repo, Number(parseHandle(handle).run));
  return workflowRun !== undefined && workflowRun.status !== 'completed';
}

/**
 * For a run that has ended: the request that takes it to the branch into which its own base has been merged meanwhile.
 * It is made after the run's record is written, so either this sees the merge, or the merge's run sees the ending.
 */
export async function requestAfterBaseMerge(
  repo: Repo,
  record: RunRecord,
  startedAt: number,
): Promise<DispatchRequest | undefined> {
  const pull = record.base === undefined ? undefined : await latestPull(repo, record.base);
  // GitHub gives the time in whole seconds. A branch that lives on has older merges too.
  return pull?.merged_at && Date.parse(pull.merged_at) + 1_000 >= startedAt
    ? { ...dispatchRequestFor(record), branch: pull.base.ref, automatic: true }
    : undefined;
}

/** Closes an earlier run's pull request, if all that it holds has been taken over. */
export async function closeIfAdopted(repo: Repo, { events, pull }: EarlierHostedRun, run: Run): Promise<void> {
  const other = fold(events);
  const isAllHere =
    other.anchors.length === 0 &&
    pull?.head.sha === (other.result ?? other.head?.commit) &&
    tasksLeftBehind(run, other).length === 0;
  if (pull?.state !== 'open' || !isAllHere) return;
  const text = `${inert(other.source?.base ?? '')} has been merged, so this work goes on in ${inert(run.state.source?.branch ?? '')}.`;
  await upsertComment(repo, pull.number, 'baton-moved', text);
  await withRetry(() => repo.api.rest.pulls.update({ ...repo.at, pull_number: pull.number, state: 'closed' }));
}
