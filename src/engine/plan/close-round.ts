import pLimit from 'p-limit';
import type { JobResult } from '../../core/job-result.js';
import type { Ending, EventOf, JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { chooseCandidates } from '../../core/schedule/candidates.js';
import { join } from '../../core/schedule/joins.js';
import { isReady } from '../../core/schedule/ready.js';
import { validateResult } from '../../core/validate-result.js';
import { plural } from '../../support/text.js';
import type { JobCheckout } from '../job-checkout.js';
import { positionOf } from '../stores/checkpoint.js';
import { collect } from './collect-results.js';
import { ResultMerger } from './merge-results.js';
import { unseenWork } from './unseen.js';

const PARALLEL_DOWNLOADS = 4;

/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
export async function closeRound(
  site: JobCheckout,
  run: Run,
  checkpoint: JournalEvent[],
  round: EventOf<'round-opened'>,
): Promise<Ending | undefined> {
  const { limits } = positionOf(run.state).source.policy;
  const listing = await site.store.list(round.origin);
  const inTurn = pLimit(PARALLEL_DOWNLOADS);
  const collected = await Promise.all(
    round.jobs.map((job) => inTurn(() => collect(site, round, job, listing, limits.resultMib))),
  );
  const { chosen: results, passedOver } = chooseCandidates(
    run,
    collected.map((result) => validateResult(run.playbook, checkpoint, result)),
  );
  for (const event of passedOver) run.replay(event);

  const landing = new ResultMerger(site.git, run);
  for (const result of results) await landing.mergeResult(result);
  run.record({ type: 'round-closed', round: round.round });
  for (const event of join(run, unseenWork(run, landing.landed))) run.record(event);
  for (const result of results) recordLoss(run, result, limits.lostJobs);

  const fault = results.find(({ end }) => end?.how === 'misconfigured')?.end?.message;
  if (fault !== undefined) return { status: 'failed', reason: fault, misconfigured: true };
  const errands = run.state.losses.filter((loss) => loss.task === undefined);
  if (errands.length < limits.lostJobs) return undefined;
  return {
    status: 'failed',
    reason: `${plural(errands.length, 'job')} for checks were lost; the last because ${errands.at(-1)?.reason}.`,
  };
}

/** A job that left no last word costs the task that it had in hand one of its retries, and none of its attempts. */
function recordLoss(run: Run, { job, end, refusal }: JobResult, mostLost: number): void {
  if (end && end.how !== 'interrupted') return;
  const reason = refusal
    ? `its result was refused: ${refusal}`
    : end
      ? 'it was cancelled'
      : 'it ended without a result';
  const task = job.lanes
    .flat()
    .flatMap((id) => (run.graph.has(id) ? run.graph.familyOf(run.graph.get(id)) : []))
    .find((each) => isReady(run, each));
  run.record({ type: 'job-lost', job: job.name, task: task?.id, reason });

  if (task && run.stateOf(task.id).lostJobs >= mostLost) {
    const message = `its job was lost ${plural(mostLost, 'time')}; the last time, ${reason}`;
    run.record({ type: 'task-failed', task: task.id, reason: 'lost', message });
  }
}
