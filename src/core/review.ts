import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { listSome } from '../support/text.js';
import { hearOnce, noteMisspeltTask, quote, splitFirstWord } from './address-words.js';
import type { EventOf } from './journal/events.js';
import { requestChanges, requestFollowUp } from './request-changes.js';
import { type ReviewThread, requestFromThreads } from './review-threads.js';
import type { Run } from './run.js';
import { followUpNumber } from './schedule/added-tasks.js';
import { nextAction } from './schedule/decide-run-action.js';
import { isAsking } from './schedule/questions.js';
import { findTask, matching } from './schedule/select.js';

export type { ReviewThread };

export interface Review extends Pick<EventOf<'reviewed'>, 'decision' | 'feedback'> {
  by?: string;
}

/**
 * Records a person's review, and returns the task that it was applied to. With no `task`, it is for the one that waits
 * for a person, or else becomes a follow-up. If the run has ended, also records the ending that now applies.
 */
export function recordReview(run: Run, task: Task | undefined, verdict: Review): Task {
  const target = task ?? soleWaitingTask(run, verdict);
  // The round's results are from before the request, and would be taken for its answer.
  if (run.state.openRound && !(target && (isReviewable(run, target) || isAsking(run.stateOf(target.id)))))
    throw new UserError(
      'The run was stopped in the middle of a round. Run it again first, and then ask for the change.',
    );
  const reviewed = review(run, target, verdict);
  if (!run.state.ending) return reviewed;
  const next = nextAction(run);
  const what = target ? 'has been reviewed' : 'has been added';
  const paused = { status: 'paused', reason: `${reviewed.id} ${what}. Run again to go on.` } as const;
  run.record({ type: 'run-ended', ...(next.do === 'end' ? next.ending : paused) });
  return reviewed;
}

/**
 * A review that was given on a pull request at the time `on`, and reaches the run later. `feedback` may begin with a
 * task's id.
 */
export interface LateReview extends Review {
  on: number;
  threads?: ReviewThread[];
}

/** Records the review, and returns the tasks that it was applied to. A second delivery is applied to none. */
export function recordLateReview(run: Run, late: LateReview): Task[] {
  const { decision, feedback, on, by, threads = [] } = late;
  return hearOnce(run, { decision, feedback, on, by, threads: threads.map(({ id }) => id) }, feedback, () => {
    if (decision === 'revise' && threads.length > 0)
      return requestFromThreads(run, threads, { text: feedback.trim(), by });

    const { word, rest } = splitFirstWord(feedback);
    const named = decision === 'approve' && word && !rest ? [findTask(run.graph, word)] : namedBy(run, word, late);
    const verdict = { decision, by, feedback: named.length > 0 ? rest : feedback };
    const targets = named.length > 0 ? named : [soleWaitingTask(run, verdict)];
    const tasks = targets.map((task) => {
      if (task && decision === 'approve') refuseLateApproval(run, task, on);
      return review(run, task, verdict);
    });
    if (named.length === 0 && decision !== 'approve') noteMisspeltTask(run, word, tasks);
    return tasks;
  });
}

/** Feedback can begin with any word. So while a task waits for a person, the first word names only a task that the review could be for. */
function namedBy(run: Run, word: string, { decision }: Review): Task[] {
  const found = matching(run.graph, word);
  const awaited = found.find((task) => isReviewable(run, task) || isAsking(run.stateOf(task.id)));
  if (awaited) return [awaited];
  if (decision === 'approve' || waitingTasks(run, decision).length === 0) return found;
  return found.filter((task) =>
    decision === 'revise' ? run.stateOf(task.id).fingerprint !== undefined : canWithdraw(run, task),
  );
}

function waitingTasks(run: Run, decision: Review['decision']): Task[] {
  return run.graph.tasks.filter((task) => {
    const state = run.stateOf(task.id);
    return state.waitingFor === 'review' || (decision !== 'approve' && isAsking(state) && run.isSelected(task));
  });
}

/** The task that a review which names none is for. Undefined if the review is to become a follow-up. */
function soleWaitingTask(run: Run, { decision }: Review): Task | undefined {
  const waiting = waitingTasks(run, decision);
  if (waiting.length > 1) throw new UserError(`Name the task to review: ${listSome(waiting.map(({ id }) => id))}.`);
  if (waiting.length === 0 && decision !== 'revise') throw new UserError('No task awaits review.');
  return waiting[0];
}

function refuseLateApproval(run: Run, task: Task, on: number): void {
  // GitHub gives a comment's time in whole seconds.
  if (!isReviewable(run, task) || (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) < on + 1_000) return;
  throw new UserError(
    `The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`,
  );
}

function review(run: Run, task: Task | undefined, { decision, feedback, by }: Review): Task {
  if (task && decision === 'approve') return approve(run, task, feedback);
  if (task && decision === 'reject') return reject(run, task, feedback);

  const isAwaited = task !== undefined && isReviewable(run, task);
  if (!isAwaited && !feedback.trim()) throw new UserError(`Say what to change${task ? ` in ${task.id}` : ''}.`);
  if (!task) return requestFollowUp(run, { text: feedback, by });
  const receiver = requestChanges(run, task, { text: feedback, by });
  if (!isAwaited) return receiver;
  run.record({ type: 'reviewed', task: task.id, decision, feedback });
  return task;
}

function approve(run: Run, task: Task, feedback: string): Task {
  if (isAsking(run.stateOf(task.id)))
    throw new UserError(`Task ${task.id} asks a question, so it has no work to approve. Answer it with "revise".`);
  requireReviewable(run, task);
  run.record({ type: 'reviewed', task: task.id, decision: 'approve', feedback });
  const note = `The approval's words, ${quote(feedback)}, go to no agent. To have something changed, use "revise".`;
  if (feedback) run.record({ type: 'noted', note });
  return task;
}

function reject(run: Run, task: Task, feedback: string): Task {
  if (canWithdraw(run, task)) {
    run.record({ type: 'work-dropped', tasks: [task.id] });
    run.record({ type: 'noted', note: `${task.id} was withdrawn: ${quote(feedback)}` });
    return task;
  }
  if (!isAsking(run.stateOf(task.id))) requireReviewable(run, task);
  run.record({ type: 'reviewed', task: task.id, decision: 'reject', feedback });
  run.record({ type: 'task-failed', task: task.id, reason: 'rejected', message: `rejected: ${feedback}` });
  return task;
}

/** No file holds a follow-up, so a rejection is the way to take one back. A follow-up that has passed has work to undo. */
function canWithdraw(run: Run, { id }: Task): boolean {
  return followUpNumber(id) !== undefined && run.stateOf(id).passedAt === 0;
}

function requireReviewable(run: Run, task: Task): void {
  if (isReviewable(run, task)) return;
  const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
  const hint = waiting.length > 0 ? `These are: ${listSome(waiting)}.` : 'No task is; run the playbook first.';
  throw new UserError(`Task ${task.id} is not awaiting review. ${hint}`);
}

/** A person may change a rejection, or an approval that the task has not acted on yet. */
function isReviewable(run: Run, task: Task): boolean {
  const { status, waitingFor, failure, approved } = run.stateOf(task.id);
  return waitingFor === 'review' || failure?.reason === 'rejected' || (status === 'pending' && approved);
}
