import type { Run } from '../../core/run.js';
import { spentOf } from '../../core/schedule/budget.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { jobsOf, plan } from '../../engine/plan/plan-job.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { positionOf, type Saved, saveCheckpoint } from '../../engine/stores/checkpoint.js';
import { countAttempts } from '../../features/autofix/attempts.js';
import { mirrorCall } from '../../features/holdout/request.js';
import { callFor, type Entry, type RunRefStore } from '../../github/run-ref.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { locateJobs } from '../../github/workflows.js';
import { REPORT_FILE, reportOf } from '../../report/report.js';
import { messageOf } from '../../support/errors.js';
import { announce, conclude } from './conclude.js';
import { isForDesk, send, takeAtDesk } from './handle-event.js';
import { askHoldout } from './holdout.js';
import { type JobContext, jobCheckoutOf } from './job.js';
import { attachPage } from './page.js';
import { commitToPublish, lookAtBranch, publish } from './publish.js';
import { Bearings, type Outset } from './resolve-run.js';
import { SkipRun } from './trigger.js';

export async function planMode(job: JobContext): Promise<void> {
  const site = await jobCheckoutOf(job);
  const ledger = job.inputs.publish === 'none' ? undefined : gitRunRefs(site.git);
  if (isForDesk(job)) throw new SkipRun(await takeAtDesk(job, site.git));

  const bearings = new Bearings(job, site, ledger);
  try {
    await advance(job, site, await bearings.find(), ledger);
  } finally {
    // One playbook's faults do not hold back the others.
    for (const call of bearings.others) await send(job, call);
  }
}

async function advance(
  job: JobContext,
  site: JobCheckout,
  outset: Outset,
  ledger: RunRefStore | undefined,
): Promise<void> {
  const { inputs, log } = job;
  const { name, recorded, checkpoint, startRequest } = outset;
  const branch = await lookAtBranch(job, site.git, name);
  const isCancelled = inputs.call.cancel || (!startRequest && recorded?.entry.cancelled);
  const reportsJobs = inputs.publish === 'pull-request';
  const { run, events } = await plan(site, {
    checkpoint,
    startRequest,
    // A fix starts from its pull request alone, whatever an earlier one has left on the branch.
    branch: isFix(outset) ? {} : branch,
    stop: isCancelled ? 'cancelled' : inputs.continues ? 'handover' : undefined,
    tracked: ledger !== undefined,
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

  await attachPage(job, run, events);
  const to = await commitToPublish(job, site.git, run, branch);
  const saved = await saveCheckpoint(site, events, run.state, {
    [REPORT_FILE]: JSON.stringify({ report: reportOf(run), published: to }),
  });
  const entry = entryOf(job, run, saved, outset);
  if (ledger && !(await ledger.write(name, entry, recorded?.version)))
    throw new SkipRun('Another workflow run has taken over this run.');

  if (run.request.incident) await countAttempts(await job.repo(), run);
  announce(run, saved.handle);
  conclude(log, run, saved.handle, await publish(job, run, saved, { from: branch.tip, to }));
  if (
    startRequest &&
    entry.commit !== recorded?.entry.commit &&
    run.graph.tasks.some(({ spec, skip }) => spec && !skip)
  )
    await askHoldout(job, source.policy, mirrorCall(entry.playbook, entry.project, entry.commit)).catch((error) =>
      log.warn(messageOf(error)),
    );
  if (entry.handover && source.policy.driver === 'workflow') {
    await send(job, { ...callFor(entry), journal: entry.handle });
    log.print('Work remains, so another workflow run has been started.');
  }
}

function isFix({ startRequest, checkpoint }: Outset): boolean {
  return (
    (startRequest?.request ?? checkpoint?.events.findLast((event) => event.type === 'run-started'))?.incident !==
    undefined
  );
}

function entryOf(
  { inputs, event, store }: JobContext,
  run: Run,
  { handle }: Saved,
  { startRequest, recorded }: Outset,
): Entry {
  const { source, request } = positionOf(run.state);
  const earlier = startRequest ? undefined : recorded?.entry;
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
    request: earlier ? earlier.request : inputs.call.id,
    spent: spentOf(run),
    reports: inputs.publish === 'pull-request',
    at: Date.now(),
    handover: !run.state.ending && jobsOf(run).length === 0,
  };
}
