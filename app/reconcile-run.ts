import { BadArtifact, parseHandle } from '../src/engine/stores/artifacts.js';
import { githubFeatures } from '../src/features/github-features.js';
import { downloadReport } from '../src/github/download-report.js';
import { publishReport } from '../src/github/publish/publish-report.js';
import type { Publication } from '../src/github/publish/pull-request.js';
import { branchTip } from '../src/github/refs.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import type { KnownRun } from '../src/github/run-ref.js';
import { restRunRefs } from '../src/github/run-ref-rest.js';
import { runUrl } from '../src/github/workflows.js';
import type { Policy } from '../src/policy/policy.js';
import { messageOf, UserError } from '../src/support/errors.js';
import { postCheck, postErrors } from './check-runs.js';
import { InProgress, runOnce } from './claims.js';
import { CANCELLED, continueRun, type Ending, wasCancelled } from './continue-run.js';
import { holdoutDispatcher } from './dispatch-holdout.js';
import type { InstalledRepo } from './installed-repo.js';

interface RunProgress {
  /** Whether the workflow run that wrote the checkpoint has ended. */
  isOver: boolean;
  ending?: Ending;
  /** The artifact id of an older checkpoint whose report may have overwritten the current report. */
  overwrittenBy?: number;
}

/**
 * Does whatever is due for a run: a report, the next workflow run, or a restart after a workflow run died. It reads the
 * current state and no event, so it is safe to call at any time, and more than once.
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
  const hasStalled = isOver && record.status === 'running';
  const ending = !hasStalled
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
  { isOver, ending, overwrittenBy }: RunProgress,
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

      const isPushed = stored.published === undefined || (await branchTip(repo, name)) === stored.published;
      // A plan job writes the run ref before it pushes the branch, so the push may still come.
      if (!isPushed && !isOver) throw new InProgress(name);
      const remarks = isPushed
        ? []
        : [
            "The run's branch does not show this work: the push failed, or someone has pushed since. The workflow run's summary says how to get it.",
          ];
      const shown = { ...stored.report, ...ending };
      const publication: Publication = {
        report: shown,
        published: isPushed ? stored.published : undefined,
        remarks,
        runUrl: runUrl(repo, handle.run),
        publisher: repo,
        startsCi: true,
        postVerdict: (verdict, published) => postCheck(repo, name, shown, verdict, published),
      };
      // An unreachable holdout repository must not make every sweep post the check runs again.
      const features = githubFeatures((...request) =>
        holdoutDispatcher(
          repo,
          record.handle,
        )(...request).catch((error) => repo.log.error({ error: messageOf(error) }, 'The holdout could not be asked')),
      );
      const [problem] = (await publishReport(repo, publication, policy, features)).problems;
      if (problem) throw new UserError(problem);
    },
  );

  // Another process may have reported a later checkpoint meanwhile, which this report has just overwritten.
  const latest = wasDue ? await restRunRefs(repo).read(name) : undefined;
  if (latest && latest.record.handle !== record.handle)
    await reconcileRun(repo, policy, { name, ...latest }, handle.id);
}
