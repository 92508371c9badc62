import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { NewEvent } from '../journal/events.js';
import { describeFailures, detailFailures } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { canAttempt } from './decide-task-step.js';
import { resetTargets } from './ready.js';
import { changedTasks, type Reopening, reopen } from './reopen-dependents.js';

/**
 * The events that reopen or fail tasks after a failed join or gate, after an attempt that triggers `on-fail.reset`, and
 * after a parent has redefined its children.
 */
export function repairs(run: Run, tasks: Task[] = run.graph.tasks): NewEvent[] {
  const reopenings: Reopening[] = [];
  const others: NewEvent[] = [];

  for (const task of tasks) {
    const { broken, waitingFor, unseen = [] } = run.stateOf(task.id);
    if (waitingFor === 'reset') {
      const detail = 'The tasks under on-fail.reset were done again.';
      reopenings.push(...resetsFor(run, task), { task, cause: 'retry', detail, force: false });
    }
    if (waitingFor === 'children') reopenings.push(...changedTasks(run, run.graph.childrenOf(task)));
    if (!broken) continue;

    const context = broken === 'gate' ? 'on the final tree' : `together with ${listSome(unseen) || 'newer commits'}`;
    const repairer = (broken === 'join' ? repairersOf(run, task) : [task]).find((each) => canAttempt(run, each));
    if (!repairer) {
      const message = `passed at first, but fails ${context}: ${failuresOf(run, task, describeFailures)}`;
      others.push({ type: 'task-failed', task: task.id, reason: broken, message });
      continue;
    }
    const detail = `Task ${task.id} passed at first, but fails ${context}.\n\n${failuresOf(run, task, detailFailures)}`;
    const earlier = reopenings.find((reopening) => reopening.task === repairer && reopening.cause === broken);
    if (earlier) earlier.detail += `\n\n${detail}`;
    else reopenings.push({ task: repairer, cause: broken, detail, force: true });
    if (repairer !== task) others.push({ type: 'joined', tasks: [{ id: task.id, unseen }] });
  }

  const failed = new Set(others.flatMap((event) => (event.type === 'task-failed' ? [event.task] : [])));
  return [...others, ...reopen(run, reopenings).filter((event) => !('task' in event && failed.has(event.task ?? '')))];
}

export function resetsFor(run: Run, failing: Task): Reopening[] {
  const detail = `Task ${failing.id} failed, and resets this one.\n\n${failuresOf(run, failing, detailFailures)}`;
  return resetTargets(run, failing)
    .filter((target) => run.hasPassed(target.id))
    .map((task) => ({ task, cause: 'reset', detail, force: true, spent: 0 }));
}

/**
 * The tasks that could repair a check of `owner` that failed at a join, best first. If a single, later task broke the
 * check, that task tries first, and then the two alternate. Otherwise the owner repairs its own check.
 */
function repairersOf(run: Run, owner: Task): Task[] {
  const { unseen = [], passedAt, joinFailures } = run.stateOf(owner.id);
  const other = unseen.length === 1 ? run.graph.byId.get(unseen[0] ?? '') : undefined;
  if (!other || !run.hasPassed(other.id) || run.stateOf(other.id).passedAt < passedAt) return [owner];
  return joinFailures % 2 === 1 ? [other, owner] : [owner, other];
}

function failuresOf(run: Run, task: Task, describe: typeof describeFailures): string {
  const { evidence } = run.stateOf(task.id);
  return evidence ? describe(evidence) : '';
}
