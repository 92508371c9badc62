import type { Task } from '../../playbook/model.js';
import { groupBy } from '../../support/collections.js';
import type { Trees } from '../journal/events.js';
import { isSameTrees, positionOf } from '../journal/position.js';
import type { Run } from '../run.js';
import { unconsumedTasks } from './joins.js';

/** A turn whose work went into the run's tree, with the job's tree before and after it. */
export interface MergedTurn {
  task: string;
  job: string;
  lane: number;
  /** Its checks ran in a slot, and have not seen the other lanes of its job. */
  isInSlot?: boolean;
  before: Trees;
  after: Trees;
}

/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
export function unseenWork(run: Run, mergedTurns: MergedTurn[]): Map<Task, string[]> {
  const { snapshot } = positionOf(run.state).head;
  const changes = mergedTurns.filter(({ before, after }) => !isSameTrees(before, after));
  const tasksOf = (turns: MergedTurn[]): string[] => [...new Set(turns.map((turn) => turn.task))];
  const unseen = new Map<Task, string[]>();
  if (changes.length === 0) return unseen;

  const everyone = tasksOf(changes);
  const inRound = new Set(tasksOf(mergedTurns));
  for (const task of unconsumedTasks(run)) {
    if (task.final && !inRound.has(task.id)) unseen.set(task, everyone);
  }

  for (const turns of groupBy(mergedTurns, ({ job, lane }) => `${job}/${lane}`).values()) {
    const last = turns.at(-1);
    if (!last || (!last.isInSlot && isSameTrees(last.after, snapshot))) continue;
    const others = tasksOf(
      changes.filter(({ job, lane }) => job !== last.job || (last.isInSlot ? lane !== last.lane : lane > last.lane)),
    );
    for (const id of tasksOf(turns).filter((each) => run.graph.has(each))) unseen.set(run.graph.get(id), others);
  }
  return unseen;
}
