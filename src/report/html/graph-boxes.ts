import type { TaskStatus } from '../../core/schedule/task-status.js';
import { groupBy } from '../../support/collections.js';
import { mostTelling, STATUS_ORDER, type TaskSummary } from '../summary.js';
import { needsAttention, type View } from './view.js';

/** One task, or several of one status that are folded together. */
export interface Box {
  key: string;
  column: number;
  status: TaskStatus;
  ids: string[];
}

/** Tasks at one depth, none of which waits for another. */
type Stage = TaskSummary[];

const MOST_COLUMNS = 40;
const MOST_UNFOLDED_ROWS = 12;
const MOST_SINGLED_OUT = 4;

/** The box of each task. However large the run, the boxes are few, and what needs attention keeps its own. */
export function boxTasks(view: View): Map<string, Box> {
  const boxes = foldStages(stagesOf(view)).flatMap((stages, column) =>
    foldRows(stages).map((members, row) => ({
      key: `${column}.${row}`,
      column,
      status: members[0]?.status ?? 'pending',
      ids: members.map(({ id }) => id),
    })),
  );
  return new Map(boxes.flatMap((box) => box.ids.map((id) => [id, box])));
}

/** A task stands after its parent, and after what it needs and all below that. Reading order has those first. */
function stagesOf({ run: { graph }, summary }: View): Stage[] {
  const stage = new Map<string, number>();
  const familyEnd = new Map<string, number>();
  for (const { id, parent } of summary.tasks) {
    const task = graph.get(id);
    const afterParent = parent === undefined ? 0 : (stage.get(parent) ?? 0) + 1;
    const own = task.needs.reduce((most, need) => Math.max(most, (familyEnd.get(need.id) ?? -1) + 1), afterParent);
    stage.set(id, own);
    for (const member of graph.lineageOf(task)) familyEnd.set(member.id, Math.max(own, familyEnd.get(member.id) ?? 0));
  }
  const stages = groupBy(summary.tasks, ({ id }) => stage.get(id) ?? 0);
  return [...stages].sort(([a], [b]) => a - b).map(([, tasks]) => tasks);
}

/** The stages of each column. */
function foldStages(stages: Stage[]): Stage[][] {
  if (stages.length <= MOST_COLUMNS) return stages.map((stage) => [stage]);
  const isEventful = (index: number): boolean => stages[index]?.some(needsAttention) ?? false;
  // The stages on either side of a failure are its cause and its effect.
  const standsAlone = (index: number): boolean =>
    index === 0 || index === stages.length - 1 || [index - 1, index, index + 1].some(isEventful);
  const stretches: Stage[][] = [];
  for (const [index, stage] of stages.entries()) {
    if (standsAlone(index) || standsAlone(index - 1)) stretches.push([stage]);
    else stretches.at(-1)?.push(stage);
  }
  const perColumn = Math.ceil(stretches.length / MOST_COLUMNS);
  const columns = groupBy(stretches.entries(), ([index]) => Math.floor(index / perColumn));
  return [...columns.values()].map((members) => members.flatMap(([, stretch]) => stretch));
}

function foldRows(stages: Stage[]): TaskSummary[][] {
  const tasks = stages.flat();
  if (stages.length === 1 && tasks.length <= MOST_UNFOLDED_ROWS) return tasks.map((task) => [task]);
  const singledOut = mostTelling(tasks.filter(needsAttention), MOST_SINGLED_OUT);
  const rest = groupBy(
    tasks.filter((task) => !singledOut.includes(task)),
    ({ status }) => status,
  );
  const folded = STATUS_ORDER.map((status) => rest.get(status)).filter((members) => members !== undefined);
  return [...singledOut.map((task) => [task]), ...folded];
}
