import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import type { Evidence, FailureReason, NewEvent } from '../journal/events.js';
import { describeFailures, detailFailures } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { whyCannotRunAgain } from './cannot-run.js';
import { canAttempt } from './decide-task-step.js';
import { gateFailure } from './gate.js';
import { resetTargets } from './ready.js';
import { changedTasks, type Reopening, reopen } from './reopen-dependents.js';
import { REPAIR_TASK } from './repair-task.js';
import { hasBody } from './task-traits.js';

const KEEP_PEOPLES_WORK =
  'A person has committed changes here too. Keep them, and ask if the checks cannot hold unless you undo one.';
const NO_EVIDENCE: Evidence = { outputs: [], checks: [] };

/**
 * The events that reopen or fail tasks after a failed join or gate, after an attempt that triggers `on-fail.reset`, and
 * after a parent has redefined its children.
 */
export function repairs(run: Run, tasks: Task[] = run.graph.tasks): NewEvent[] {
  const reopenings: Reopening[] = [];
  const others: NewEvent[] = [];

  for (const task of tasks) {
    const { broken, waitingFor } = run.stateOf(task.id);
    if (waitingFor === 'reset') {
      const detail = 'The tasks under on-fail.reset were done again.';
      reopenings.push(...resetsFor(run, task), { task, cause: 'retry', detail, force: false });
    }
    if (waitingFor === 'children') reopenings.push(...changedTasks(run, run.graph.childrenOf(task)));
    if (!broken) continue;

    const { reopening, events } = repairBroken(run, task, broken);
    others.push(...events);
    const earlier = reopenings.find((each) => each.task === reopening?.task && each.cause === broken);
    if (earlier) earlier.detail += `\n\n${reopening?.detail}`;
    else if (reopening) reopenings.push(reopening);
  }

  const failed = new Set(others.flatMap((event) => (event.type === 'task-failed' ? [event.task] : [])));
  const reopened = reopen(run, reopenings).filter((event) => !('task' in event && failed.has(event.task ?? '')));
  return [...others, ...reopened, ...repairGate(run)];
}

/** What follows when the checks of a task that had passed fail at a join or the gate. */
function repairBroken(run: Run, task: Task, broken: 'join' | 'gate'): { reopening?: Reopening; events: NewEvent[] } {
  const { unseen = [], evidence = NO_EVIDENCE, mayBeSuperseded, isMerged } = run.stateOf(task.id);
  const fail = (reason: FailureReason, message: string): { events: NewEvent[] } => ({
    events: [{ type: 'task-failed', task: task.id, reason, message }],
  });
  if (mayBeSuperseded && broken === 'join') {
    const why = isMerged
      ? 'It has been merged, so it is not built again unless you edit or retry it.'
      : 'It was not run again, because a later task may have undone it. If so, give it "baton: { final: false }". If not, start over.';
    const note = `${task.id} no longer holds (${describeFailures(evidence)}). ${why}`;
    return {
      events: [
        { type: 'rechecked', task: task.id, occasion: 'lane', evidence },
        { type: 'noted', task: task.id, note },
      ],
    };
  }
  const problem = whyCannotRunAgain(run, task, evidence.checks);
  if (problem) return fail('cannot-run', problem);

  const context =
    broken === 'gate'
      ? 'on the final tree'
      : unseen.length > 0
        ? `together with ${listSome(unseen)}`
        : 'on the files as they are now';
  const candidates = broken === 'join' ? repairersOf(run, task) : writersOrOwner(run, task);
  const repairer = candidates.find(
    (each) => hasBody(each) && (isFromEarlierStart(run, each.id) || canAttempt(run, each)),
  );
  if (!repairer) return fail(broken, `passed at first, but fails ${context}: ${describeFailures(evidence)}`);

  const people = run.state.anchors.length > 0 ? ` ${KEEP_PEOPLES_WORK}` : '';
  const detail = `Task ${task.id} passed at first, but fails ${context}.${people}\n\n${detailFailures(evidence)}`;
  return {
    reopening: { task: repairer, cause: broken, detail, force: true, ...newAttemptsFor(run, repairer.id) },
    events: repairer === task ? [] : [{ type: 'joined', tasks: [{ id: task.id, unseen }] }],
  };
}

/** Gives the playbook's own failed checks to the repair task, if agents have worked and it has attempts left. */
function repairGate(run: Run): NewEvent[] {
  const failure = gateFailure(run);
  if (!failure || whyCannotRunAgain(run, undefined, failure.checks)) return [];
  const hasAgentWorked = [...run.state.tasks.values()].some(({ attempts }) =>
    attempts.some(({ start }) => start.agent !== undefined),
  );
  const hasAttempts =
    isFromEarlierStart(run, REPAIR_TASK) || run.stateOf(REPAIR_TASK).attemptsUsed < run.playbook.run.maxTaskAttempts;
  if (!hasAgentWorked || !hasAttempts) return [];
  const detail = `The playbook's own checks fail on the final tree.\n\n${detailFailures(failure)}`;
  return [
    {
      type: 'task-reopened',
      task: REPAIR_TASK,
      cause: 'gate',
      detail,
      force: true,
      ...newAttemptsFor(run, REPAIR_TASK),
    },
  ];
}

function isFromEarlierStart(run: Run, id: string): boolean {
  return run.hasPassed(id) && run.stateOf(id).passedAt < run.state.startedAt;
}

/** Work that breaks after it passed in an earlier start is a new problem, with new attempts. */
function newAttemptsFor(run: Run, id: string): { spent?: 0 } {
  return isFromEarlierStart(run, id) ? { spent: 0 } : {};
}

/** A check that needs files which git leaves out is first for the tasks that wrote them to repair. */
function writersOrOwner(run: Run, owner: Task): Task[] {
  const needed = run.stateOf(owner.id).evidence?.unpublished ?? [];
  return [...needed.flatMap(({ task }) => run.graph.byId.get(task) ?? []), owner];
}

export function resetsFor(run: Run, failing: Task): Reopening[] {
  const detail = `Task ${failing.id} failed, and resets this one.\n\n${detailFailures(run.stateOf(failing.id).evidence ?? NO_EVIDENCE)}`;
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
