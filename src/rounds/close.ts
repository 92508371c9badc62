import pLimit from 'p-limit';
import { groupBy } from '../collections.js';
import type { Ending, EventOf, JournalEvent } from '../journal/events.js';
import type { Task } from '../playbook/model.js';
import { join, looseEnds } from '../schedule/joins.js';
import { isReady } from '../schedule/ready.js';
import type { Run } from '../schedule/run.js';
import { plural } from '../text.js';
import { isSame } from '../workspace/objects.js';
import { chooseCandidates } from './candidates.js';
import { positionOf } from './checkpoint.js';
import { type Collected, collect } from './collect.js';
import { type Landed, Landing } from './land.js';
import type { Site } from './site.js';
import { vet } from './vet.js';

const PARALLEL_DOWNLOADS = 4;

/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
export async function closeRound(
  site: Site,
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
    collected.map((result) => vet(run.playbook, checkpoint, result)),
  );
  for (const event of passedOver) run.replay(event);

  const landing = new Landing(site.git, run);
  for (const result of results) await landing.land(result);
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

/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
function unseenWork(run: Run, landed: Landed[]): Map<Task, string[]> {
  const { snapshot } = positionOf(run.state).head;
  const changes = landed.filter(({ before, after }) => !isSame(before, after));
  const tasksOf = (turns: Landed[]): string[] => [...new Set(turns.map((turn) => turn.task))];
  const unseen = new Map<Task, string[]>();
  if (changes.length === 0) return unseen;

  const everyone = tasksOf(changes);
  const inRound = new Set(tasksOf(landed));
  for (const task of looseEnds(run)) {
    if (task.final && !inRound.has(task.id)) unseen.set(task, everyone);
  }

  for (const turns of groupBy(landed, ({ job, lane }) => `${job}/${lane}`).values()) {
    const last = turns.at(-1);
    if (!last || isSame(last.after, snapshot)) continue;
    const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || lane > last.lane));
    for (const id of tasksOf(turns).filter((each) => run.graph.has(each))) unseen.set(run.graph.get(id), others);
  }
  return unseen;
}

/** A job that left no last word costs the task that it had in hand one of its retries, and none of its attempts. */
function recordLoss(run: Run, { job, end, refusal }: Collected, mostLost: number): void {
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
