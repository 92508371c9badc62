import { BadArtifact, parseHandle } from '../src/engine/stores/artifacts.js';
import { publishFix } from '../src/features/autofix/publish-fix.js';
import { reportOnPullRequest } from '../src/github/publish/pull-request.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { restRunRefs } from '../src/github/run-ref.js';
import type { KnownRun } from '../src/github/triggers/handle-command.js';
import { runUrl } from '../src/github/workflows.js';
import type { Policy } from '../src/policy/policy.js';
import { messageOf, UserError } from '../src/support/errors.js';
import { postCheck, postErrors } from './check-runs.js';
import { InProgress, runOnce } from './claims.js';
import { CANCELLED, continueRun, type Ending, wasCancelled } from './continue-run.js';
import { dispatchHoldout } from './dispatch-holdout.js';
import { downloadReport } from './download-report.js';
import type { InstalledRepo } from './installed-repo.js';
import { tipOf } from './read-repository.js';

interface ReportOptions {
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
  repo: InstalledRepo,
  policy: Policy,
  run: KnownRun,
  overwrittenBy?: number,
): Promise<void> {
  const { record } = run;
  const id = Number(parseHandle(record.handle).run);
  const found = await withRetry(() =>
    repo.api.rest.actions.getWorkflowRun({ ...repo.at, run_id: id }).catch(ignoreStatus(404)),
  );
  const workflowRun = found?.data;
  if (
    !workflowRun ||
    workflowRun.head_repository?.id !== repo.id ||
    !workflowRun.path.split('@')[0]?.endsWith(`/${record.workflow}`)
  )
    return;

  const isOver = workflowRun.status === 'completed';
  const isStranded = isOver && record.status === 'running';
  const ending = !isStranded
    ? undefined
    : (await wasCancelled(repo, workflowRun))
      ? CANCELLED
      : await continueRun(repo, policy, run, id);
  await report(repo, policy, run, { isOver, ending, overwrittenBy });
}

async function report(
  repo: InstalledRepo,
  policy: Policy,
  { name, record }: KnownRun,
  { isOver, ending, overwrittenBy }: ReportOptions,
): Promise<void> {
  const handle = parseHandle(record.handle);
  if (!record.reports) return;
  const wasDue = await runOnce(
    repo,
    `report ${name} ${handle.run}.${handle.id} ${ending?.status ?? record.status} ${overwrittenBy ?? ''}`.trim(),
    async () => {
      const stored = await downloadReport(repo, handle).catch(async (error) => {
        if (!(error instanceof BadArtifact)) throw error;
        const message = `The run's checkpoint cannot be read: ${error.message}.`;
        await postErrors(repo, record.commit, record.playbook, [
          {
            severity: 'error',
            file: `.github/workflows/${record.workflow}`,
            line: 1,
            message,
            hint: "The workflow run's summary has the report.",
          },
        ]);
      });
      if (!stored) return;

      const isPushed = stored.published === undefined || (await tipOf(repo, name)) === stored.published;
      // A plan writes the ledger before it pushes.
      if (!isPushed && !isOver) throw new InProgress(name);
      const remarks = isPushed
        ? []
        : [
            "The run's branch does not show this work: the push failed, or someone has pushed since. The workflow run's summary says how to get it.",
          ];
      const shown = { ...stored.report, ...ending };
      const published = isPushed ? stored.published : undefined;
      if (shown.fix)
        return publishFix(repo, {
          report: shown,
          published,
          url: runUrl(repo, handle.run),
          pusher: repo,
          startsCi: true,
        });

      const delivered = await reportOnPullRequest(repo, {
        report: shown,
        published,
        remarks,
        runUrl: runUrl(repo, handle.run),
        setsStatus: false,
      });
      for (const verdict of delivered.verdicts) await postCheck(repo, name, shown, verdict, delivered);
      for (const { sha } of delivered.verdicts.filter(({ state }) => state === 'success'))
        await dispatchHoldout(repo, policy, { commit: sha }, record.handle).catch((error) =>
          repo.log.error({ error: messageOf(error) }, 'The holdout could not be asked'),
        );
      if (delivered.faults[0]) throw new UserError(delivered.faults[0]);
    },
  );

  // Another process may have reported a later checkpoint meanwhile, which this report has just overwritten.
  const latest = wasDue ? await restRunRefs(repo).read(name) : undefined;
  if (latest && latest.record.handle !== record.handle)
    await reconcileRun(repo, policy, { name, ...latest }, handle.id);
}
