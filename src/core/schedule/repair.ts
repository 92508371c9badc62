import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { NewEvent } from '../journal/events.js';
import { describeFailures, detailFailures } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { canAttempt } from './next-step.js';
import { resetTargets } from './ready.js';
import { changedTasks, type Reopening, reopen } from './reopen.js';

/** What follows from rechecks that failed, and from attempts that ask for other tasks to be reset. */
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
    const repairer = (broken === 'join' ? suspects(run, task) : [task]).find((suspect) => canAttempt(run, suspect));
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
 * Who should mend a check that failed at a join, likeliest first. With one other task in the picture, the later of
 * the two goes first, and then they take turns. With several there is no telling, so it falls to the check's owner.
 */
function suspects(run: Run, owner: Task): Task[] {
  const { unseen = [], passedAt, joinFailures } = run.stateOf(owner.id);
  const other = unseen.length === 1 ? run.graph.byId.get(unseen[0] ?? '') : undefined;
  if (!other || !run.hasPassed(other.id) || run.stateOf(other.id).passedAt < passedAt) return [owner];
  return joinFailures % 2 === 1 ? [other, owner] : [owner, other];
}

function failuresOf(run: Run, task: Task, describe: typeof describeFailures): string {
  const { evidence } = run.stateOf(task.id);
  return evidence ? describe(evidence) : '';
}
