import { parseHandle } from '../src/engine/stores/artifacts.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import type { KnownRun } from '../src/github/run-ref.js';
import { dispatchRequestFor } from '../src/github/run-ref.js';
import { restRunRefs } from '../src/github/run-ref-rest.js';
import type { Policy } from '../src/policy/policy.js';
import type { Report } from '../src/report/report.js';
import { dispatchOnce, listClaims, recentRuns } from './claims.js';
import type { InstalledRepo } from './installed-repo.js';

/** How a run has ended when no plan job was left to record it. */
export type Ending = Pick<Report, 'status' | 'reason'>;

export const CANCELLED: Ending = { status: 'cancelled', reason: 'Its workflow run was cancelled.' };

/** Dispatches the next workflow run, unless that has been done. Returns an ending if the run will not go on. */
export async function continueRun(
  repo: InstalledRepo,
  policy: Policy,
  { name, record }: KnownRun,
  lastWriter: number,
): Promise<Ending | undefined> {
  const request = { ...dispatchRequestFor(record), journal: record.handle };
  if (
    record.handover &&
    (await dispatchOnce(repo, record.workflow, {
      ...request,
      id: `go on with ${name} from ${lastWriter}.${parseHandle(record.handle).id}`,
    }))
  )
    return undefined;

  const prefix = `resume ${name} of ${record.startedBy} after `;
  const resumptions = (await listClaims(repo))
    .filter(({ id, done }) => done && id.startsWith(prefix))
    .map(({ id }) => Number(id.slice(prefix.length)));
  let dead = lastWriter;
  if (record.handover || resumptions.includes(lastWriter)) {
    // A workflow run was already dispatched for this checkpoint. It has died if it is over and saved no checkpoint.
    const later = (await recentRuns(repo, record.workflow)).filter(({ id }) => id > lastWriter);
    const [newest] = later;
    if (!newest || later.some(({ status }) => status !== 'completed') || resumptions.includes(newest.id))
      return undefined;
    if ((await restRunRefs(repo).read(name))?.record.handle !== record.handle) return undefined;
    if (await wasCancelled(repo, newest)) return CANCELLED;
    dead = newest.id;
  }

  if (resumptions.length >= policy.limits.lostJobs) {
    return {
      status: 'failed',
      reason: `Its workflow run died ${resumptions.length + 1} times before it could finish. The last was run ${dead}.`,
    };
  }
  await dispatchOnce(repo, record.workflow, { ...request, id: `${prefix}${dead}` });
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
