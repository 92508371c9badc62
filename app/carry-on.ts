import { parseHandle } from '../src/engine/stores/artifacts.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { callFor, restLedger } from '../src/github/run-ref.js';
import type { KnownRun } from '../src/github/triggers/handle-command.js';
import type { Policy } from '../src/policy/policy.js';
import type { Report } from '../src/report/report.js';
import { dispatchOnce, listErrands, recentRuns } from './errands.js';
import type { InstalledRepo } from './place.js';

/** How a run has ended, where no plan could say so. */
export type Ending = Pick<Report, 'status' | 'reason'>;

export const CANCELLED: Ending = { status: 'cancelled', reason: 'Its workflow run was cancelled.' };

/** Starts the next workflow run, if none is on its way. Returns an ending if there will be none. */
export async function continueRun(
  place: InstalledRepo,
  policy: Policy,
  { name, entry }: KnownRun,
  lastWriter: number,
): Promise<Ending | undefined> {
  const call = { ...callFor(entry), journal: entry.handle };
  if (
    entry.handover &&
    (await dispatchOnce(place, entry.workflow, {
      ...call,
      id: `go on with ${name} from ${lastWriter}.${parseHandle(entry.handle).id}`,
    }))
  )
    return undefined;

  const prefix = `resume ${name} of ${entry.startedBy} after `;
  const resumptions = (await listErrands(place))
    .filter(({ id, done }) => done && id.startsWith(prefix))
    .map(({ id }) => Number(id.slice(prefix.length)));
  let dead = lastWriter;
  if (entry.handover || resumptions.includes(lastWriter)) {
    // A workflow run has been dispatched for this checkpoint already. It has died too only if it is over, and left no trace.
    const later = (await recentRuns(place, entry.workflow)).filter(({ id }) => id > lastWriter);
    const [newest] = later;
    if (!newest || later.some(({ status }) => status !== 'completed') || resumptions.includes(newest.id))
      return undefined;
    if ((await restLedger(place).read(name))?.entry.handle !== entry.handle) return undefined;
    if (await wasCancelled(place, newest)) return CANCELLED;
    dead = newest.id;
  }

  if (resumptions.length >= policy.limits.lostJobs) {
    return {
      status: 'failed',
      reason: `Its workflow run died ${resumptions.length + 1} times before it could finish. The last was run ${dead}.`,
    };
  }
  await dispatchOnce(place, entry.workflow, { ...call, id: `${prefix}${dead}` });
  return undefined;
}

/** GitHub also calls a run cancelled when one of its jobs has timed out, and says so only in an annotation. */
export async function wasCancelled(
  { api, at }: InstalledRepo,
  { id, conclusion }: { id: number; conclusion: string | null },
): Promise<boolean> {
  if (conclusion !== 'cancelled') return false;
  const jobs = await withRetry(() =>
    api.paginate(api.rest.actions.listJobsForWorkflowRun, { ...at, run_id: id, per_page: 100 }),
  );
  const last = jobs.findLast((job) => job.conclusion === 'cancelled');
  const notes =
    last &&
    (await withRetry(() => api.rest.checks.listAnnotations({ ...at, check_run_id: last.id }).catch(ignoreStatus(404))));
  return !notes?.data.some(({ message }) => message?.includes('exceeded the maximum execution time'));
}
