import type { Run } from '../../core/run.js';
import { unconsumedTasks } from '../../core/schedule/joins.js';
import type { Task } from '../../playbook/model.js';
import { groupBy } from '../../support/collections.js';
import { isSameTrees } from '../../workspace/git/objects.js';
import { positionOf } from '../stores/checkpoint.js';
import type { MergedTurn } from './merge-results.js';

/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
export function unseenWork(run: Run, landed: MergedTurn[]): Map<Task, string[]> {
  const { snapshot } = positionOf(run.state).head;
  const changes = landed.filter(({ before, after }) => !isSameTrees(before, after));
  const tasksOf = (turns: MergedTurn[]): string[] => [...new Set(turns.map((turn) => turn.task))];
  const unseen = new Map<Task, string[]>();
  if (changes.length === 0) return unseen;

  const everyone = tasksOf(changes);
  const inRound = new Set(tasksOf(landed));
  for (const task of unconsumedTasks(run)) {
    if (task.final && !inRound.has(task.id)) unseen.set(task, everyone);
  }

  for (const turns of groupBy(landed, ({ job, lane }) => `${job}/${lane}`).values()) {
    const last = turns.at(-1);
    if (!last || isSameTrees(last.after, snapshot)) continue;
    const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || lane > last.lane));
    for (const id of tasksOf(turns).filter((each) => run.graph.has(each))) unseen.set(run.graph.get(id), others);
  }
  return unseen;
}
