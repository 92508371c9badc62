import { BadArtifact, parseHandle } from '../src/engine/stores/artifacts.js';
import { settle } from '../src/features/autofix/settle.js';
import { deliver } from '../src/github/deliver.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { restLedger } from '../src/github/run-ref.js';
import type { KnownRun } from '../src/github/triggers/handle-command.js';
import { runUrl } from '../src/github/workflows.js';
import type { Policy } from '../src/policy/policy.js';
import { messageOf, UserError } from '../src/support/errors.js';
import { CANCELLED, continueRun, type Ending, wasCancelled } from './carry-on.js';
import { readReport } from './checkpoint.js';
import { postCheck, postErrors } from './checks.js';
import { Busy, once } from './errands.js';
import { askHoldout } from './holdout.js';
import { tipOf } from './objects.js';
import type { InstalledRepo } from './place.js';

interface TaskStatusView {
  /** Whether the workflow run that wrote the checkpoint has ended. */
  isOver: boolean;
  ending?: Ending;
  /** An older checkpoint whose report may have replaced this one's. */
  overwrittenBy?: number;
}

/**
 * Does whatever a run is owed: a report, the next workflow run, or a new start after one that died. It goes by how
 * things stand and not by any event, so it can be called at any time, in any order, and twice.
 */
export async function reconcileRun(
  place: InstalledRepo,
  policy: Policy,
  run: KnownRun,
  overwrittenBy?: number,
): Promise<void> {
  const { entry } = run;
  const id = Number(parseHandle(entry.handle).run);
  const found = await withRetry(() =>
    place.api.rest.actions.getWorkflowRun({ ...place.at, run_id: id }).catch(ignoreStatus(404)),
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
      : await continueRun(place, policy, run, id);
  await report(place, policy, run, { isOver, ending, overwrittenBy });
}

async function report(
  place: InstalledRepo,
  policy: Policy,
  { name, entry }: KnownRun,
  { isOver, ending, overwrittenBy }: TaskStatusView,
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
  if (latest && latest.entry.handle !== entry.handle) await reconcileRun(place, policy, { name, ...latest }, handle.id);
}
