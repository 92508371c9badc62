import { settle } from '../src/autofix/settle.js';
import { messageOf, UserError } from '../src/errors.js';
import { deliver } from '../src/github/deliver.js';
import { callFor, restLedger } from '../src/github/ledger.js';
import { patiently, unless } from '../src/github/repo.js';
import { runUrl } from '../src/github/workflows.js';
import type { Policy } from '../src/playbook/policy.js';
import type { Report } from '../src/report/report.js';
import { BadArtifact, parseHandle } from '../src/rounds/store.js';
import type { KnownRun } from '../src/triggers/obey.js';
import { readReport } from './checkpoint.js';
import { postCheck, postErrors } from './checks.js';
import { Busy, dispatchOnce, listErrands, once, recentRuns } from './errands.js';
import { askHoldout } from './holdout.js';
import { tipOf } from './objects.js';
import type { Place } from './place.js';

/** How a run has ended, where no plan could say so. */
type Ending = Pick<Report, 'status' | 'reason'>;

interface Standing {
  /** Whether the workflow run that wrote the checkpoint has ended. */
  isOver: boolean;
  ending?: Ending;
  /** An older checkpoint whose report may have replaced this one's. */
  overwrittenBy?: number;
}

const CANCELLED: Ending = { status: 'cancelled', reason: 'Its workflow run was cancelled.' };

/**
 * Does whatever a run is owed: a report, the next workflow run, or a new start after one that died. It goes by how
 * things stand and not by any event, so it can be called at any time, in any order, and twice.
 */
export async function tend(place: Place, policy: Policy, run: KnownRun, overwrittenBy?: number): Promise<void> {
  const { entry } = run;
  const id = Number(parseHandle(entry.handle).run);
  const found = await patiently(() =>
    place.api.rest.actions.getWorkflowRun({ ...place.at, run_id: id }).catch(unless(404)),
  );
  const workflowRun = found?.data;
  if (
    !workflowRun ||
    workflowRun.head_repository?.id !== place.id ||
    !workflowRun.path.split('@')[0]?.endsWith(`/${entry.workflow}`)
  )
    return;

  const isOver = workflowRun.status === 'completed';
  const isStranded = isOver && entry.status === 'running';
  const ending = !isStranded
    ? undefined
    : (await wasCancelled(place, workflowRun))
      ? CANCELLED
      : await carryOn(place, policy, run, id);
  await report(place, policy, run, { isOver, ending, overwrittenBy });
}

/** Starts the next workflow run, if none is on its way. Returns an ending if there will be none. */
async function carryOn(
  place: Place,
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
async function wasCancelled(
  { api, at }: Place,
  { id, conclusion }: { id: number; conclusion: string | null },
): Promise<boolean> {
  if (conclusion !== 'cancelled') return false;
  const jobs = await patiently(() =>
    api.paginate(api.rest.actions.listJobsForWorkflowRun, { ...at, run_id: id, per_page: 100 }),
  );
  const last = jobs.findLast((job) => job.conclusion === 'cancelled');
  const notes =
    last &&
    (await patiently(() => api.rest.checks.listAnnotations({ ...at, check_run_id: last.id }).catch(unless(404))));
  return !notes?.data.some(({ message }) => message?.includes('exceeded the maximum execution time'));
}

async function report(
  place: Place,
  policy: Policy,
  { name, entry }: KnownRun,
  { isOver, ending, overwrittenBy }: Standing,
): Promise<void> {
  const handle = parseHandle(entry.handle);
  if (!entry.reports) return;
  const wasDue = await once(
    place,
    `report ${name} ${handle.run}.${handle.id} ${ending?.status ?? entry.status} ${overwrittenBy ?? ''}`.trim(),
    async () => {
      const stored = await readReport(place, handle).catch(async (error) => {
        if (!(error instanceof BadArtifact)) throw error;
        const message = `The run's checkpoint cannot be read: ${error.message}.`;
        await postErrors(place, entry.commit, entry.playbook, [
          {
            severity: 'error',
            file: `.github/workflows/${entry.workflow}`,
            line: 1,
            message,
            hint: "The workflow run's summary has the report.",
          },
        ]);
      });
      if (!stored) return;

      const isPushed = stored.published === undefined || (await tipOf(place, name)) === stored.published;
      // A plan writes the ledger before it pushes.
      if (!isPushed && !isOver) throw new Busy(name);
      const remarks = isPushed
        ? []
        : [
            "The run's branch does not show this work: the push failed, or someone has pushed since. The workflow run's summary says how to get it.",
          ];
      const shown = { ...stored.report, ...ending };
      const published = isPushed ? stored.published : undefined;
      if (shown.fix)
        return settle(place, {
          report: shown,
          published,
          url: runUrl(place, handle.run),
          pusher: place,
          startsCi: true,
        });

      const delivered = await deliver(place, {
        report: shown,
        published,
        remarks,
        runUrl: runUrl(place, handle.run),
        setsStatus: false,
      });
      for (const verdict of delivered.verdicts) await postCheck(place, name, shown, verdict, delivered);
      for (const { sha } of delivered.verdicts.filter(({ state }) => state === 'success'))
        await askHoldout(place, policy, { commit: sha }, entry.handle).catch((error) =>
          place.log.error({ error: messageOf(error) }, 'The holdout could not be asked'),
        );
      if (delivered.faults[0]) throw new UserError(delivered.faults[0]);
    },
  );

  // Another process may have reported a later checkpoint meanwhile, which this report has just overwritten.
  const latest = wasDue ? await restLedger(place).read(name) : undefined;
  if (latest && latest.entry.handle !== entry.handle) await tend(place, policy, { name, ...latest }, handle.id);
}
