import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import { BranchConflict } from '../../engine/history/merge-new-commits.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { plan } from '../../engine/plan/plan-job.js';
import type { StartRequest } from '../../engine/plan/start-run.js';
import { saveCheckpoint } from '../../engine/stores/checkpoint.js';
import { ENGINE_FEATURES } from '../../features/engine-features.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { EarlierHostedRun } from '../../github/earlier-runs.js';
import { closeIfAdopted, findEarlierRuns, requestAfterBaseMerge } from '../../github/earlier-runs.js';
import { findOneShotRun } from '../../github/hooks.js';
import { commitToPublish, readBranchState } from '../../github/publish/commit-to-publish.js';
import { attachHtmlReport } from '../../github/publish/html-report.js';
import { reportStopped } from '../../github/publish/report-stopped.js';
import { runRecordOf } from '../../github/record-of-run.js';
import { dispatchRequestFor, type RunRefStore } from '../../github/run-ref.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { SkipRun } from '../../github/skip-run.js';
import { locateJobs } from '../../github/workflows.js';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { REPORT_FILE, reportOf } from '../../report/report.js';
import { messageOf } from '../../support/errors.js';
import { remoteTip } from '../../workspace/git/refs.js';
import { isRelayedEvent, relayEvent, send } from './handle-event.js';
import { type JobContext, jobCheckoutOf } from './job.js';
import { setRunOutputs, summarizeRun } from './outputs.js';
import { publish } from './publish.js';
import { queueStart, RunIsTaken } from './queue-start.js';
import { type ResolvedRun, resolveRun } from './resolve-run.js';

export async function planMode(job: JobContext): Promise<void> {
  const checkout = await jobCheckoutOf(job);
  const runRefs = job.inputs.publish === 'none' ? undefined : gitRunRefs(checkout.git);
  if (isRelayedEvent(job)) throw new SkipRun(await relayEvent(job, checkout.git));

  for (;;) {
    try {
      return await planOnce(job, checkout, runRefs);
    } catch (error) {
      if (!(error instanceof RunIsTaken)) throw error;
      await queueStart(job, error);
    }
  }
}

async function planOnce(job: JobContext, checkout: JobCheckout, runRefs: RunRefStore | undefined): Promise<void> {
  const others: DispatchRequest[] = [];
  try {
    const resolved = await resolveRun({ job, checkout, runRefs, others });
    await planAndPublish(job, checkout, resolved, runRefs).catch(async (error) => {
      await reportIfStopped(job, resolved, error).catch((problem) => job.log.warn(messageOf(problem)));
      throw error;
    });
  } finally {
    // An error in this playbook must not hold back the other changed playbooks.
    for (const request of others) await send(job, request);
  }
}

/** Only two errors leave the pull request's last report untrue: a conflict, and a new text that cannot be read. */
async function reportIfStopped(job: JobContext, resolved: ResolvedRun, error: unknown): Promise<void> {
  const { name, recorded, checkpoint, startRequest } = resolved;
  const source = startRequest?.source ?? fold(checkpoint?.events ?? []).source;
  if (!source || !recorded?.record.reports || recorded.record.isOneShot) return;
  const isNewText = source.commit !== recorded.record.commit && !source.isPinned;
  if (!(error instanceof BranchConflict || (error instanceof InvalidPlaybook && isNewText))) return;
  const stop = { message: error.message, runUrl: job.runUrl, setsStatus: source.policy.driver !== 'app' };
  await reportStopped(await job.repo(), await job.repo('publisher'), { name, ...recorded }, stop);
}

async function planAndPublish(
  job: JobContext,
  checkout: JobCheckout,
  resolved: ResolvedRun,
  runRefs: RunRefStore | undefined,
): Promise<void> {
  const { inputs, event, log, features } = job;
  const { name, recorded, checkpoint, startRequest } = resolved;
  const branch = await readBranchState(job, checkout.git, name);
  const isCancelled = inputs.request.cancel || (!startRequest && recorded?.record.cancelled);
  const reportsJobs = inputs.publish === 'pull-request';
  const follows = runRefs !== undefined && !isOneShot(job, resolved);
  let earlierRuns: EarlierHostedRun[] = [];
  const findEarlier: StartRequest['earlierRuns'] = async (playbook, source) => {
    if (runRefs && reportsJobs && resolved.mayAdopt)
      earlierRuns = await findEarlierRuns(await job.repo(), checkout, runRefs, playbook, source);
    return earlierRuns;
  };
  const { run, events } = await plan(checkout, {
    features: ENGINE_FEATURES,
    checkpoint,
    startRequest: startRequest && { ...startRequest, earlierRuns: findEarlier },
    branch: follows ? branch : {},
    tipOf: follows ? (base) => remoteTip(checkout.git, `refs/heads/${base}`) : undefined,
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
    onEvent: (planned, recordedEvent) => log.event(planned, recordedEvent),
  });
  const { source } = positionOf(run.state);
  log.project = source.project;

  await attachHtmlReport(job, run, events);
  const to = await commitToPublish(job, checkout.git, run, branch);
  const saved = await saveCheckpoint(checkout, events, run.state, {
    [REPORT_FILE]: JSON.stringify({ report: reportOf(run), published: to }),
  });
  const earlier = startRequest ? undefined : recorded?.record;
  const record = runRecordOf(run, saved.handle, {
    workflow: event.workflow,
    startedBy: earlier?.startedBy ?? event.runId,
    request: earlier ? earlier.request : inputs.request.id,
    reports: inputs.publish === 'pull-request',
    group: inputs.group,
    isOneShot: isOneShot(job, resolved) || undefined,
  });
  if (runRefs && !(await runRefs.write(name, record, recorded?.version))) {
    const winner = inputs.group === undefined ? undefined : await runRefs.read(name);
    if (winner && resolved.askAgain) throw new RunIsTaken(winner.record, resolved.askAgain);
    throw new SkipRun('Another workflow run has taken over this run.');
  }

  for (const feature of features) await feature.afterPlan?.(run, job.repo);
  setRunOutputs(run, saved.handle);
  summarizeRun(log, run, saved.handle, await publish(job, run, saved, { from: branch.tip, to }));
  for (const earlierRun of earlierRuns)
    await closeIfAdopted(await job.repo(), earlierRun, run).catch((error) => log.warn(messageOf(error)));
  if (follows && reportsJobs && run.state.ending && !source.isDefault) {
    const moved = await requestAfterBaseMerge(await job.repo(), record, positionOf(run.state).request.at);
    if (moved) await send(job, moved);
  }
  if (record.commit !== recorded?.record.commit && (startRequest || recorded)) {
    const started = {
      playbook: record.playbook,
      project: source.project,
      commit: source.commit,
      policy: source.policy,
      tasks: run.graph.tasks,
    };
    for (const feature of features) await feature.afterStart?.(started).catch((error) => log.warn(messageOf(error)));
  }
  if (record.handover && source.policy.driver === 'workflow') {
    await send(job, { ...dispatchRequestFor(record), journal: record.handle });
    log.print('Work remains, so another workflow run has been started.');
  }
}

function isOneShot({ features }: JobContext, { startRequest, checkpoint }: ResolvedRun): boolean {
  const request = startRequest?.request ?? checkpoint?.events.findLast((event) => event.type === 'run-started');
  return request !== undefined && findOneShotRun(features, request) !== undefined;
}
