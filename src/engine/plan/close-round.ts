import pLimit from 'p-limit';
import type { Ending, EventOf, JournalEvent } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { chooseCandidates } from '../../core/schedule/candidates.js';
import { join } from '../../core/schedule/joins.js';
import { unseenWork } from '../../core/schedule/joins-after-round.js';
import { recordLoss } from '../../core/schedule/lost-jobs.js';
import { validateResult } from '../../core/validate-result.js';
import { plural } from '../../support/text.js';
import type { JobCheckout } from '../job-checkout.js';
import { collect } from './collect-results.js';
import { ResultMerger } from './merge-results.js';

const PARALLEL_DOWNLOADS = 4;

/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
export async function closeRound(
  checkout: JobCheckout,
  run: Run,
  checkpoint: JournalEvent[],
  round: EventOf<'round-opened'>,
): Promise<Ending | undefined> {
  const { source, head } = positionOf(run.state);
  const { limits } = source.policy;
  const listing = await checkout.store.list(round.origin);
  const limited = pLimit(PARALLEL_DOWNLOADS);
  const collected = await Promise.all(
    round.jobs.map((job) =>
      limited(() => collect(checkout, round, job, listing, limits.resultMib, [source.commit, head.commit])),
    ),
  );
  const { chosen: results, passedOver } = chooseCandidates(
    run,
    collected.map((result) => validateResult(run.playbook, checkpoint, result)),
  );
  for (const event of passedOver) run.replay(event);

  const merger = new ResultMerger(checkout.git, run);
  for (const result of results) await merger.mergeResult(result);
  run.record({ type: 'round-closed', round: round.round });
  for (const event of join(run, unseenWork(run, merger.mergedTurns))) run.record(event);
  for (const result of results) recordLoss(run, result, limits.lostJobs);

  const problem = results.find(({ end }) => end?.how === 'misconfigured')?.end?.message;
  if (problem !== undefined) return { status: 'failed', reason: problem, misconfigured: true };
  const lostWithoutTask = run.state.losses.filter((loss) => loss.task === undefined);
  if (lostWithoutTask.length < limits.lostJobs) return undefined;
  return {
    status: 'failed',
    reason: `${plural(lostWithoutTask.length, 'job')} for checks were lost; the last because ${lostWithoutTask.at(-1)?.reason}.`,
  };
}
