import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { covers } from '../support/globs.js';
import { listSome } from '../support/text.js';
import type { EventOf, NewEvent } from './journal/events.js';
import type { Run } from './run.js';
import { nextAction } from './schedule/decide-run-action.js';
import { reopen } from './schedule/reopen-dependents.js';
import { findTask, matching } from './schedule/select.js';
import { hasBody } from './schedule/task-traits.js';

export type Review = Pick<EventOf<'reviewed'>, 'decision' | 'feedback'>;

/** Records a person's review of a task. If the run has ended, also records the ending that now applies. */
export function recordReview(run: Run, task: Task, verdict: Review): void {
  for (const event of review(run, task, verdict)) run.record(event);
  if (!run.state.ending) return;
  const next = nextAction(run);
  const paused = { status: 'paused', reason: `${task.id} has been reviewed. Run again to go on.` } as const;
  run.record({ type: 'run-ended', ...(next.do === 'end' ? next.ending : paused) });
}

/**
 * A review that was given in a comment at the time `on`, and reaches the run later. `feedback` may begin with a task's
 * id.
 */
export interface LateReview extends Review {
  on: number;
  by?: string;
  threads?: ReviewThread[];
}

/** An inline comment of a review. `file` is from the top of the repository. */
export interface ReviewThread {
  id: number;
  file: string;
  line?: number;
  text: string;
}

/**
 * Records the review, and returns the task that it was applied to. An approval is refused if the work changed after the
 * comment was written.
 */
export function recordLateReview(run: Run, { on, decision, feedback }: LateReview): Task[] {
  const waiting = run.graph.tasks.filter((each) => run.stateOf(each.id).waitingFor === 'review');
  const [, word = '', rest = ''] = /^`?([^\s`]*?)`?:?(?:\s+(.*))?$/s.exec(feedback) ?? [];
  // Feedback can begin with any word, so its first word names a task only if that task is up for review.
  const found = decision === 'approve' && word && !rest ? [findTask(run.graph, word)] : matching(run.graph, word);
  const named = found.find((each) => decision === 'approve' || isReviewable(run, each));
  const task = named ?? waiting[0];
  if (!task) throw new UserError('No task awaits review.');
  if (!named && waiting.length > 1)
    throw new UserError(`Name the task to review: ${listSome(waiting.map(({ id }) => id))}.`);
  const verdict = { decision, feedback: named ? rest : feedback };
  // GitHub gives a comment's time in whole seconds.
  if (
    verdict.decision === 'approve' &&
    isReviewable(run, task) &&
    (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) >= on + 1_000
  ) {
    throw new UserError(
      `The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`,
    );
  }
  for (const event of review(run, task, verdict)) run.record(event);
  return [task];
}

function review(run: Run, task: Task, { decision, feedback }: Review): NewEvent[] {
  if (!isReviewable(run, task)) {
    const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
    const hint = waiting.length > 0 ? `These are: ${listSome(waiting)}.` : 'No task is; run the playbook first.';
    throw new UserError(`Task ${task.id} is not awaiting review. ${hint}`);
  }

  const reviewed: NewEvent = { type: 'reviewed', task: task.id, decision, feedback };
  if (decision === 'approve') return [reviewed];
  if (decision === 'reject') {
    return [reviewed, { type: 'task-failed', task: task.id, reason: 'rejected', message: `rejected: ${feedback}` }];
  }
  const detail = `A reviewer asks for changes:\n\n${feedback}`;
  return [reviewed, ...reopen(run, [{ task: authorOf(run, task), cause: 'revise', detail, force: true, spent: 0 }])];
}

/** A person may change a rejection, or an approval that the task has not acted on yet. */
function isReviewable(run: Run, task: Task): boolean {
  const { status, waitingFor, failure, approved } = run.stateOf(task.id);
  return waitingFor === 'review' || failure?.reason === 'rejected' || (status === 'pending' && approved);
}

/**
 * The task that gets a request for changes. A gateway has no body, so the request goes to the task that last output the
 * gateway's artifact.
 */
function authorOf(run: Run, task: Task): Task {
  if (hasBody(task)) return task;
  const artifact = task.handoff?.artifact ?? '';
  const upstream = [...run.graph.upstreamOf([task])].filter(hasBody);
  const [author] = upstream
    .filter(({ outputs }) => outputs.some((output) => !output.deleted && covers(output.path, artifact)))
    .sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt);
  if (author) return author;
  throw new UserError(
    `No task before ${task.id} lists ${artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`,
  );
}
