import type { Task } from '../../playbook/model.js';
import { formatDuration, listSome } from '../../support/text.js';
import type { Ending } from '../journal/events.js';
import { describeFailures } from '../journal/evidence.js';
import type { Run } from '../run.js';
import { exhaustedFor, spentOf } from './budget.js';
import { whyCannotRunAgain } from './cannot-run.js';
import { gateFailure, isGateDue } from './gate.js';
import { isAsking, shortQuestion } from './questions.js';
import { readyTasks } from './ready.js';
import { heldBySkips } from './task-status.js';

export type NextAction =
  /** Tasks that were reopened by a merge conflict or a failed join. They run one at a time, before any other task. */
  | { do: 'repair'; tasks: Task[] }
  /** The tasks in `join` are checked again, and `tasks` run only if those checks hold. At most one list is empty. */
  | { do: 'work'; join: Task[]; tasks: Task[] }
  | { do: 'gate' }
  | { do: 'end'; ending: Ending };

/** What a run does next, given that no task is in the middle of a turn. */
export function nextAction(run: Run): NextAction {
  const { stoppedBy } = run.state;
  if (stoppedBy) return { do: 'end', ending: misconfigured(`${stoppedBy.task}: ${stoppedBy.message}`) };
  const ready = readyTasks(run);
  if (ready.length > 0 && isOutOfTime(run)) return { do: 'end', ending: outOfTime(run) };

  const repairs = ready.filter((task) => isRepair(run, task));
  if (repairs.length > 0) return { do: 'repair', tasks: repairs };

  const join = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.stateOf(task.id).unseen !== undefined);
  if (join.length + ready.length > 0) return { do: 'work', join, tasks: ready };

  const open = run.graph.tasks.filter((task) => run.isSelected(task) && !run.hasPassed(task.id));
  if (open.length > 0) return { do: 'end', ending: unfinished(run, open) };
  return isGateDue(run) ? { do: 'gate' } : { do: 'end', ending: gateVerdict(run) };
}

export function isOutOfTime({ playbook, state }: Run): boolean {
  return state.activeMs >= (playbook.run.maxDurationMs ?? Number.POSITIVE_INFINITY);
}

export function isRepair(run: Run, task: Task): boolean {
  const { status, reopening } = run.stateOf(task.id);
  return status === 'pending' && (reopening?.cause === 'conflict' || reopening?.cause === 'join');
}

function outOfTime(run: Run): Ending {
  const limit = formatDuration(run.playbook.run.maxDurationMs ?? 0);
  return { status: 'paused', reason: `run.maxDuration (${limit}) is used up. Run again to go on.` };
}

/** A question leads the reason, whatever else has stopped the run. */
function unfinished(run: Run, open: Task[]): Ending {
  const ids = open.map((task) => task.id);
  const [asking, ...alsoAsking] = ids.filter((id) => isAsking(run.stateOf(id)));
  const failed = ids.filter((id) => run.stateOf(id).status === 'failed');
  const reasons = [
    asking !== undefined && `${asking} asks: ${shortQuestion(run.stateOf(asking).question)}`,
    alsoAsking.length > 0 && `Also waiting for an answer: ${listSome(alsoAsking)}.`,
    failed.length > 0 && `${listSome(failed)} did not pass.`,
  ].filter(Boolean);
  if (reasons.length > 0) return { status: failed.length > 0 ? 'failed' : 'paused', reason: reasons.join(' ') };

  const [exhausted] = open.flatMap(
    (task) => (run.stateOf(task.id).waitingFor === 'budget' && exhaustedFor(run, task)) || [],
  );
  if (exhausted) {
    const used = `${Number(spentOf(run)[exhausted].toFixed(2))} of ${run.request.budget?.[exhausted]}`;
    return {
      status: 'paused',
      reason: `budget.${exhausted} is used up (${used}). Raise it in .github/baton.yml, and run again.`,
    };
  }

  const inReview = ids.filter((id) => run.stateOf(id).waitingFor === 'review');
  if (inReview.length > 0) return { status: 'paused', reason: `Awaiting review: ${listSome(inReview)}.` };

  const [{ task: skipped, held = [] } = {}] = heldBySkips(run);
  if (skipped) {
    const waiting = listSome(held.map(({ id }) => id));
    return {
      status: 'failed',
      reason: `${skipped.id} is ${skipped.skip?.reason}, and holds back ${waiting}. Set its status to ready, or remove that dependency.`,
    };
  }
  // Two parallel jobs can each spawn half of a dependency cycle, so that neither job sees the cycle.
  return { status: 'failed', reason: `These tasks wait for each other: ${listSome(ids)}. Remove one of their edges.` };
}

function gateVerdict(run: Run): Ending {
  const failure = gateFailure(run);
  if (!failure) return { status: 'passed', reason: '' };
  const problem = whyCannotRunAgain(run, undefined, failure.checks);
  if (problem) return misconfigured(`The last gate failed: ${problem}`);
  return { status: 'failed', reason: `The last gate failed: ${describeFailures(failure)}.` };
}

function misconfigured(problem: string): Ending {
  return { status: 'failed', reason: `${problem}.`, misconfigured: true };
}
