import type { MarkStatus } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { isSpawned } from '../../core/schedule/graph.js';
import { type TaskStatus, taskStatuses } from '../../core/schedule/task-status.js';
import type { Vars } from '../../playbook/model.js';

/** A task as the `converge` command shows it. */
export interface LedgerRow {
  id: string;
  status: MarkStatus;
  source: 'static' | 'spawned';
  parent?: string;
  taskPath: string;
  params: Vars;
  metadata: { wave: number; reasoning?: string };
}

const STATUSES: Record<TaskStatus, MarkStatus> = {
  pending: 'todo',
  running: 'doing',
  waiting: 'doing',
  passed: 'done',
  failed: 'blocked',
  blocked: 'blocked',
  skipped: 'dropped',
};

/** Every task, with the children of bodies that are still running. A mark shows until the task has a verdict. */
export function listTasks(run: Run): LedgerRow[] {
  const all = taskStatuses(run);
  const rows = run.graph.tasks.map((task): LedgerRow => {
    const { mark, wave, waitingFor, status } = run.stateOf(task.id);
    const actual = waitingFor === 'review' ? 'awaiting-review' : STATUSES[all.get(task.id)?.status ?? 'pending'];
    return {
      id: task.id,
      status: status === 'passed' || status === 'failed' ? actual : (mark?.status ?? actual),
      source: isSpawned(task) ? 'spawned' : 'static',
      parent: task.parent,
      taskPath: task.location.file,
      params: task.vars,
      metadata: { wave, reasoning: mark?.reasoning },
    };
  });
  for (const [id, { parent, request }] of run.state.spawned) {
    if (run.graph.has(id) || !run.graph.has(parent)) continue;
    const params = request.vars;
    rows.push({
      id,
      status: 'todo',
      source: 'spawned',
      parent,
      taskPath: request.template,
      params,
      metadata: { wave: 0 },
    });
  }
  return rows;
}
