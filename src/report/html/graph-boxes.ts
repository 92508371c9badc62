import type { TaskStatus } from '../../core/schedule/task-status.js';
import { groupBy } from '../../support/collections.js';
import { mostUrgent, STATUS_ORDER, type TaskSummary } from '../summary.js';
import { needsAttention, type View } from './view.js';

/** One task, or several of one status that are folded together. */
export interface Box {
  key: string;
  column: number;
  status: TaskStatus;
  ids: string[];
}

/** Tasks at one depth, none of which waits for another. */
type Level = TaskSummary[];

const MOST_COLUMNS = 40;
const MOST_UNFOLDED_ROWS = 12;
const MOST_SINGLED_OUT = 4;

/** The box of each task, by id. A large run's tasks share boxes, but a few that need attention keep a box each. */
export function boxTasks(view: View): Map<string, Box> {
  const boxes = foldLevels(levelsOf(view)).flatMap((levels, column) =>
    foldRows(levels).map((members, row) => ({
      key: `${column}.${row}`,
      column,
      status: members[0]?.status ?? 'pending',
      ids: members.map(({ id }) => id),
    })),
  );
  return new Map(boxes.flatMap((box) => box.ids.map((id) => [id, box])));
}

/**
 * A task's level is after its parent's, and after those of its needs and their descendants. `summary.tasks` lists all
 * of these first.
 */
function levelsOf({ run: { graph }, summary }: View): Level[] {
  const level = new Map<string, number>();
  const familyEnd = new Map<string, number>();
  for (const { id, parent } of summary.tasks) {
    const task = graph.get(id);
    const afterParent = parent === undefined ? 0 : (level.get(parent) ?? 0) + 1;
    const own = task.needs.reduce((most, need) => Math.max(most, (familyEnd.get(need.id) ?? -1) + 1), afterParent);
    level.set(id, own);
    for (const member of graph.lineageOf(task)) familyEnd.set(member.id, Math.max(own, familyEnd.get(member.id) ?? 0));
  }
  const levels = groupBy(summary.tasks, ({ id }) => level.get(id) ?? 0);
  return [...levels].sort(([a], [b]) => a - b).map(([, tasks]) => tasks);
}

/** The levels of each column. Levels share columns only when there are too many to draw. */
function foldLevels(levels: Level[]): Level[][] {
  if (levels.length <= MOST_COLUMNS) return levels.map((level) => [level]);
  const hasUrgentTask = (index: number): boolean => levels[index]?.some(needsAttention) ?? false;
  // The levels on either side of a failure show its cause and its effect, so they get their own columns too.
  const standsAlone = (index: number): boolean =>
    index === 0 || index === levels.length - 1 || [index - 1, index, index + 1].some(hasUrgentTask);
  const stretches: Level[][] = [];
  for (const [index, level] of levels.entries()) {
    if (standsAlone(index) || standsAlone(index - 1)) stretches.push([level]);
    else stretches.at(-1)?.push(level);
  }
  const perColumn = Math.ceil(stretches.length / MOST_COLUMNS);
  const columns = groupBy(stretches.entries(), ([index]) => Math.floor(index / perColumn));
  return [...columns.values()].map((members) => members.flatMap(([, stretch]) => stretch));
}

function foldRows(levels: Level[]): TaskSummary[][] {
  const tasks = levels.flat();
  if (levels.length === 1 && tasks.length <= MOST_UNFOLDED_ROWS) return tasks.map((task) => [task]);
  const singledOut = mostUrgent(tasks.filter(needsAttention), MOST_SINGLED_OUT);
  const rest = groupBy(
    tasks.filter((task) => !singledOut.includes(task)),
    ({ status }) => status,
  );
  const folded = STATUS_ORDER.map((status) => rest.get(status)).filter((members) => members !== undefined);
  return [...singledOut.map((task) => [task]), ...folded];
}
