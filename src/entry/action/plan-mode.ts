import type { Run } from '../../core/run.js';
import { spentOf } from '../../core/schedule/budget.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { jobsOf, plan } from '../../engine/plan/plan-job.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { positionOf, type Saved, saveCheckpoint } from '../../engine/stores/checkpoint.js';
import { countAttempts } from '../../features/autofix/count-attempts.js';
import { mirrorRequest } from '../../features/holdout/github-hooks.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import { dispatchRequestFor, type RunRecord, type RunRefStore } from '../../github/run-ref.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { locateJobs } from '../../github/workflows.js';
import { REPORT_FILE, reportOf } from '../../report/report.js';
import { messageOf } from '../../support/errors.js';
import { attachHtmlReport } from './attach-html-report.js';
import { dispatchHoldout } from './dispatch-holdout.js';
import { handleCommentOrCiEvent, isCommentOrCiEvent, send } from './handle-event.js';
import { type JobContext, jobCheckoutOf } from './job.js';
import { setRunOutputs, summarizeRun } from './outputs.js';
import { commitToPublish, publish, readBranchState } from './publish.js';
import { type ResolvedRun, resolveRun } from './resolve-run.js';
import { SkipRun } from './trigger.js';

export async function planMode(job: JobContext): Promise<void> {
  const checkout = await jobCheckoutOf(job);
  const runRefs = job.inputs.publish === 'none' ? undefined : gitRunRefs(checkout.git);
  if (isCommentOrCiEvent(job)) throw new SkipRun(await handleCommentOrCiEvent(job, checkout.git));

  const others: DispatchRequest[] = [];
  try {
    await advance(job, checkout, await resolveRun({ job, checkout, runRefs, others }), runRefs);
  } finally {
    // One playbook's faults do not hold back the others.
    for (const request of others) await send(job, request);
  }
}

async function advance(
  job: JobContext,
  checkout: JobCheckout,
  resolved: ResolvedRun,
  runRefs: RunRefStore | undefined,
): Promise<void> {
  const { inputs, log } = job;
  const { name, recorded, checkpoint, startRequest } = resolved;
  const branch = await readBranchState(job, checkout.git, name);
  const isCancelled = inputs.request.cancel || (!startRequest && recorded?.record.cancelled);
  const reportsJobs = inputs.publish === 'pull-request';
  const { run, events } = await plan(checkout, {
    checkpoint,
    startRequest,
    // A fix starts from its pull request alone, whatever an earlier one has left on the branch.
    branch: isFix(resolved) ? {} : branch,
    stop: isCancelled ? 'cancelled' : inputs.continues ? 'handover' : undefined,
    tracked: runRefs !== undefined,
    locate: reportsJobs
      ? async ({ origin, jobs }) =>
          locateJobs(
            await job.repo(),
            origin,
            jobs.map((each) => each.name),
          )
      : undefined,
    onWarnings: (warnings) => log.diagnostics(warnings),
    onEvent: (planned, event) => log.event(planned, event),
  });
  const { source } = positionOf(run.state);
  log.project = source.project;

  await attachHtmlReport(job, run, events);
  const to = await commitToPublish(job, checkout.git, run, branch);
  const saved = await saveCheckpoint(checkout, events, run.state, {
    [REPORT_FILE]: JSON.stringify({ report: reportOf(run), published: to }),
  });
  const record = runRecordOf(job, run, saved, resolved);
  if (runRefs && !(await runRefs.write(name, record, recorded?.version)))
    throw new SkipRun('Another workflow run has taken over this run.');

  if (run.request.incident) await countAttempts(await job.repo(), run);
  setRunOutputs(run, saved.handle);
  summarizeRun(log, run, saved.handle, await publish(job, run, saved, { from: branch.tip, to }));
  if (
    startRequest &&
    record.commit !== recorded?.record.commit &&
    run.graph.tasks.some(({ spec, skip }) => spec && !skip)
  )
    await dispatchHoldout(job, source.policy, mirrorRequest(record.playbook, record.project, record.commit)).catch(
      (error) => log.warn(messageOf(error)),
    );
  if (record.handover && source.policy.driver === 'workflow') {
    await send(job, { ...dispatchRequestFor(record), journal: record.handle });
    log.print('Work remains, so another workflow run has been started.');
  }
}

function isFix({ startRequest, checkpoint }: ResolvedRun): boolean {
  return (
    (startRequest?.request ?? checkpoint?.events.findLast((event) => event.type === 'run-started'))?.incident !==
    undefined
  );
}

function runRecordOf(
  { inputs, event, store }: JobContext,
  run: Run,
  { handle }: Saved,
  { startRequest, recorded }: ResolvedRun,
): RunRecord {
  const { source, request } = positionOf(run.state);
  const earlier = startRequest ? undefined : recorded?.record;
  return {
    handle: formatHandle(handle),
    status: run.state.ending?.status ?? 'running',
    playbook: request.playbook,
    project: source.project,
    base: source.base,
    commit: source.commit,
    vars: request.vars,
    select: request.select,
    awaiting: run.graph.tasks
      .map(({ id }) => id)
      .filter((id) => run.stateOf(id).waitingFor === 'review')
      .slice(0, 100),
    workflow: event.workflow,
    startedBy: earlier?.startedBy ?? Number(store.run),
    request: earlier ? earlier.request : inputs.request.id,
    spent: spentOf(run),
    reports: inputs.publish === 'pull-request',
    at: Date.now(),
    handover: !run.state.ending && jobsOf(run).length === 0,
  };
}
