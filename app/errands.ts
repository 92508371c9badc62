import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { parseJson } from '../src/core/journal/format.js';
import type { RunCall } from '../src/github/call.js';
import { compareAndSwapRef, versionOf } from '../src/github/notes.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { dispatch } from '../src/github/workflows.js';
import { messageAt, notesUnder } from './objects.js';
import type { InstalledRepo } from './place.js';

/**
 * The app has no database. Whatever it must do just once is an errand with an id, claimed by creating a ref, which
 * only one process can do. A claim that was never marked done runs out, and the next sweep takes it over.
 */

const ERRANDS = 'baton/errands/';
/** GitHub can deliver an event again for three days. */
const KEPT_MS = 4 * 24 * 3_600_000;

const claimSchema = z.object({ id: z.string(), done: z.boolean(), at: z.number() });

/** Another process has the errand in hand. */
export class Busy extends Error {}

/** Runs `action` unless that has been done. It is told if an earlier try may have got part of the way. */
export async function once(
  place: InstalledRepo,
  id: string,
  action: (isTakeover: boolean) => Promise<void>,
): Promise<boolean> {
  const ref = ERRANDS + createHash('sha256').update(id).digest('hex').slice(0, 32);
  const mark = (done: boolean, at: number, expected?: string): Promise<string | undefined> =>
    compareAndSwapRef(place, ref, JSON.stringify({ id, done, at, nonce: randomUUID() }), expected);

  const found = await versionOf(place, ref);
  const earlier = found ? claimSchema.safeParse(parseJson((await messageAt(place, found)) ?? '')).data : undefined;
  if (earlier?.done) return false;
  const claim = (!earlier || Date.now() - earlier.at > place.leaseMs) && (await mark(false, Date.now(), found));
  if (!claim) throw new Busy(id);

  try {
    await action(found !== undefined);
  } catch (error) {
    await mark(false, Date.now() - place.leaseMs - 1, claim).catch(() => {});
    throw error;
  }
  await mark(true, Date.now(), claim);
  place.log.info({ errand: id }, 'Done');
  return true;
}

/** Dispatches a workflow for the call's id just once. `before` is part of the same errand. */
export function dispatchOnce(
  place: InstalledRepo,
  file: string,
  call: RunCall & { id: string },
  before?: () => Promise<void>,
): Promise<boolean> {
  return once(place, call.id, async (isTakeover) => {
    const wasStarted = async (): Promise<boolean> =>
      (await recentRuns(place, file)).some((run) => run.display_title.endsWith(call.id));
    if (isTakeover && (await wasStarted())) return;
    await before?.();
    await dispatch(place, { file, ref: place.defaultBranch }, call);
  });
}

/** Newest first. */
export async function recentRuns({ api, at }: InstalledRepo, file: string) {
  const listed = await withRetry(() =>
    api.rest.actions
      .listWorkflowRuns({ ...at, workflow_id: file, event: 'workflow_dispatch', per_page: 100 })
      .catch(ignoreStatus(404)),
  );
  return (listed?.data.workflow_runs ?? []).toSorted((a, b) => b.id - a.id);
}

export async function listErrands(place: InstalledRepo): Promise<(z.infer<typeof claimSchema> & { name: string })[]> {
  return (await notesUnder(place, ERRANDS)).flatMap(({ name, message }) => {
    const { data } = claimSchema.safeParse(parseJson(message));
    return data ? { ...data, name } : [];
  });
}

export async function forgetOldErrands(place: InstalledRepo): Promise<void> {
  for (const { name, at } of await listErrands(place)) {
    if (Date.now() - at > KEPT_MS)
      await place.api.rest.git.deleteRef({ ...place.at, ref: ERRANDS + name }).catch(ignoreStatus(404, 422));
  }
}
