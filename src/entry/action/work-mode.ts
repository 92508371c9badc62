import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import { targetOfRepeatedJob } from '../../core/run-target.js';
import type { JobCheckout } from '../../engine/job-checkout.js';
import { partsOf } from '../../engine/plan/collect-results.js';
import { requiringSubmodules } from '../../engine/require-submodules.js';
import { formatHandle } from '../../engine/stores/artifacts.js';
import { type Checkpoint, LostJournal, openCheckpoint } from '../../engine/stores/checkpoint.js';
import { Outbox } from '../../engine/stores/outbox.js';
import { work } from '../../engine/work-job.js';
import { ENGINE_FEATURES } from '../../features/engine-features.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { SkipRun } from '../../github/skip-run.js';
import { renderJob } from '../../report/markdown.js';
import { reportOf } from '../../report/report.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import { hostOf, type JobContext, jobCheckoutOf } from './job.js';

export async function workMode(context: JobContext): Promise<void> {
  const { inputs, log } = context;
  const { journal: handle, job } = inputs;
  if (!handle || !job) {
    throw new UserError(
      `"mode: work" needs the input "${handle ? 'job' : 'journal'}", which is empty. Pass the plan's "journal" output, and one value of its "matrix" as "job". GitHub also empties an output that holds a secret's text.`,
    );
  }

  const checkout = await jobCheckoutOf(context);
  const checkpoint = await openCheckpoint(checkout, handle).catch((error) => {
    throw error instanceof LostJournal && checkout.store.attempt > 1
      ? new SkipRun('The checkpoint did not outlive the re-run. The next plan recovers the work.')
      : error;
  });
  if (checkout.store.attempt > 1) await refuseToRepeat(checkout, checkpoint, job);

  const touched = new Set<string>();
  const { run, end } = await work(checkout, {
    checkpoint,
    job,
    host: hostOf(context),
    features: requiringSubmodules(ENGINE_FEATURES, checkout.git),
    onEvent(running, event) {
      log.event(running, event);
      if (event.type === 'turn-started' || event.type === 'rechecked') touched.add(event.task);
    },
    onWarning: (message) => log.warn(message),
  });

  log.project = positionOf(run.state).source.project;
  log.summary(renderJob(reportOf(run), job, touched));
  log.annotateTasks(run, touched);
  const failed = [...touched].filter((id) => run.stateOf(id).failure);
  if (end.how === 'misconfigured') log.fail(end.message ?? '');
  else if (end.how === 'interrupted') log.fail('The job was cancelled. What it had finished is saved.');
  else if (failed.length > 0) log.fail(`${listSome(failed)} did not pass.`);
}

/** A job that is run again starts from its old checkpoint, and would pay for its tasks twice. */
async function refuseToRepeat(
  { git, store }: JobCheckout,
  { handle, events }: Checkpoint,
  name: string,
): Promise<void> {
  const state = fold(events);
  const round = state.openRound;
  const recorded = round?.tracked
    ? await gitRunRefs(git)
        .read(positionOf(state).source.branch)
        .catch(() => undefined)
    : undefined;
  const job = round?.jobs.find((each) => each.name === name);
  const parts = round && job && recorded ? partsOf(round, job, await store.list(round.origin)) : [];
  const target = targetOfRepeatedJob({
    handle: formatHandle(handle),
    recordedHandle: recorded?.record.handle,
    hasResults: parts.length > 0,
  });
  if (target.do === 'skip') throw new SkipRun(target.reason);
}

/** Sends what a killed main step had finished. */
export async function afterWork({ git, store, scratch }: JobContext): Promise<void> {
  if (git) await Outbox.recover({ git, store, scratch })?.close({ how: 'interrupted' });
}
