import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { parseJson } from '../src/core/journal/format.js';
import type { DispatchRequest } from '../src/github/dispatch-request.js';
import { compareAndSwapRef, readRef } from '../src/github/refs.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { commitMessageAt, listRefMessages } from '../src/github/repo-reader-rest.js';
import { dispatch } from '../src/github/workflows.js';
import type { InstalledRepo } from './installed-repo.js';

/**
 * The app has no database. To do something once, a process claims its id by creating a ref, which only one process can
 * do. A claim that is not marked done within the lease expires, and the next sweep takes it over.
 */

/** The name is stored in repositories, so it cannot change. */
const CLAIM_REFS = 'baton/errands/';
/** Claims outlast the three days in which GitHub can deliver an event again. */
const CLAIM_RETENTION_MS = 4 * 24 * 3_600_000;

const claimSchema = z.object({ id: z.string(), done: z.boolean(), at: z.number() });

/** The work is under way elsewhere, such as in the process that holds its claim. The next sweep looks again. */
export class InProgress extends Error {}

/**
 * Runs `action` unless `id` is done, and returns whether it ran. `isTakeover` says that an earlier try may have done
 * part.
 */
export async function runOnce(
  repo: InstalledRepo,
  id: string,
  action: (isTakeover: boolean) => Promise<void>,
): Promise<boolean> {
  const ref = CLAIM_REFS + createHash('sha256').update(id).digest('hex').slice(0, 32);
  const mark = (done: boolean, at: number, expected?: string): Promise<string | undefined> =>
    compareAndSwapRef(repo, ref, JSON.stringify({ id, done, at, nonce: randomUUID() }), expected);

  const found = await readRef(repo, ref);
  const earlier = found ? claimSchema.safeParse(parseJson((await commitMessageAt(repo, found)) ?? '')).data : undefined;
  if (earlier?.done) return false;
  const claim = (!earlier || Date.now() - earlier.at > repo.leaseMs) && (await mark(false, Date.now(), found));
  if (!claim) throw new InProgress(id);

  try {
    await action(found !== undefined);
  } catch (error) {
    await mark(false, Date.now() - repo.leaseMs - 1, claim).catch(() => {});
    throw error;
  }
  await mark(true, Date.now(), claim);
  repo.log.info({ claim: id }, 'Done');
  return true;
}

/** Dispatches a workflow once for the request's id. `before` runs under the same claim. */
export function dispatchOnce(
  repo: InstalledRepo,
  file: string,
  request: DispatchRequest & { id: string },
  before?: () => Promise<void>,
): Promise<boolean> {
  return runOnce(repo, request.id, async (isTakeover) => {
    const wasStarted = async (): Promise<boolean> =>
      (await recentRuns(repo, file)).some((run) => run.display_title.endsWith(request.id));
    if (isTakeover && (await wasStarted())) return;
    await before?.();
    await dispatch(repo, { file, ref: repo.defaultBranch }, request);
  });
}

/** The dispatched runs of a workflow, newest first. */
export async function recentRuns({ api, at }: InstalledRepo, file: string) {
  const listed = await withRetry(() =>
    api.rest.actions
      .listWorkflowRuns({ ...at, workflow_id: file, event: 'workflow_dispatch', per_page: 100 })
      .catch(ignoreStatus(404)),
  );
  return (listed?.data.workflow_runs ?? []).toSorted((a, b) => b.id - a.id);
}

export async function listClaims(repo: InstalledRepo): Promise<(z.infer<typeof claimSchema> & { name: string })[]> {
  return (await listRefMessages(repo, CLAIM_REFS)).flatMap(({ name, message }) => {
    const { data } = claimSchema.safeParse(parseJson(message));
    return data ? { ...data, name } : [];
  });
}

export async function deleteOldClaims(repo: InstalledRepo): Promise<void> {
  for (const { name, at } of await listClaims(repo)) {
    if (Date.now() - at > CLAIM_RETENTION_MS)
      await repo.api.rest.git.deleteRef({ ...repo.at, ref: CLAIM_REFS + name }).catch(ignoreStatus(404, 422));
  }
}
