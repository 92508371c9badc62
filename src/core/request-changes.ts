import type { Task } from '../playbook/model.js';
import { UserError } from '../support/errors.js';
import { covers } from '../support/globs.js';
import { listSome } from '../support/text.js';
import type { Run } from './run.js';
import { followUpId } from './schedule/added-tasks.js';
import { isFinished, reopen } from './schedule/reopen-dependents.js';
import { resetsFor } from './schedule/repair.js';
import { canReviseCompleted } from './schedule/requests.js';
import { hasBody } from './schedule/task-traits.js';

/** The one path by which a person's words reach a task, whether from `baton review`, a comment or a GitHub review. */

export interface Words {
  text: string;
  by?: string;
  /** The review threads that the text comes from. */
  threads?: number[];
}

/** Gives the words to a task, with new attempts. Returns the task that got them, which is another if `task` cannot act on them. */
export function requestChanges(run: Run, task: Task, words: Words): Task {
  const { id, skip } = task;
  const { status, waitingFor } = run.stateOf(id);
  if (skip && !skip.satisfies)
    throw new UserError(`Task ${id} is ${skip.reason}, so it is not built. Put the change in ${task.location.file}.`);

  const author = hasBody(task) ? task : authorOf(run, task);
  if (!author && task.handoff && status !== 'passed') {
    throw new UserError(
      `No task before ${id} lists ${task.handoff.artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`,
    );
  }
  if (!author || (skip && !canReviseCompleted(run, task))) {
    const followUp = requestFollowUp(run, { ...words, text: `${words.text}\n\nThis is about ${task.location.file}.` });
    note(run, `${id} ${skip ? `is ${skip.reason}` : 'has no body'}, so the request went to ${followUp.id}.`);
    return followUp;
  }

  deliver(run, author.id, words, author === task && mustChange(run, task));
  const receiver = run.graph.get(author.id);
  if (receiver.body.kind !== 'agent' && waitingFor !== 'review' && !task.handoff)
    note(run, `${receiver.id} has no agent. It runs again, and finds the request in its attempt's FEEDBACK.md.`);
  if (!run.isSelected(receiver))
    note(run, `${receiver.id} is not selected, so the request waits for a run that includes it.`);
  return receiver;
}

/** Makes the words a task of their own, which follows all others. */
export function requestFollowUp(run: Run, words: Words): Task {
  if (run.request.stub) throw new UserError('A run of stubs has no agent for a follow-up. Name the task to revise.');
  const latest = followUpId(run.state.lastFollowUp);
  const id = isRepeated(run, latest, words) ? latest : followUpId(run.state.lastFollowUp + 1);
  deliver(run, id, words, true);
  const followUp = run.graph.get(id);
  const failed = [...run.graph.upstreamOf([followUp])].filter((task) => run.stateOf(task.id).status === 'failed');
  if (failed.length > 0)
    note(run, `${id} holds the request, and starts once ${listSome(failed.map((task) => task.id))} has passed.`);
  return followUp;
}

/**
 * Whether attempts that change nothing leave a request unmet. They do for work that has passed or is handed off. A
 * failure is mended when the checks hold, and what a verifier left to a person goes back to the verifier.
 */
function mustChange(run: Run, task: Task): boolean {
  const { status, passedAt, reopening } = run.stateOf(task.id);
  const isOnlyRechecked = status === 'pending' && passedAt > 0 && reopening?.cause === 'upstream';
  return status === 'passed' || isOnlyRechecked || (task.handoff !== undefined && isFinished(run, task));
}

function deliver(run: Run, id: string, words: Words, needsChange: boolean): void {
  if (isRepeated(run, id, words)) return;
  run.record({ type: 'change-requested', task: id, ...words, mustChange: needsChange || undefined });
  const task = run.graph.get(id);
  const resets = run.stateOf(id).failure ? resetsFor(run, task) : [];
  const detail = `A reviewer asks for changes:\n\n${words.text}`;
  for (const event of reopen(run, [...resets, { task, cause: 'revise', detail, force: true, spent: 0 }]))
    run.record(event);
}

/** Whether the task has these very words, and has yet to act on them. */
function isRepeated(run: Run, id: string, { text, threads = [] }: Words): boolean {
  const { status, requests, attempts } = run.stateOf(id);
  const actedAt = attempts.at(-1)?.position ?? 0;
  const isWaiting = status === 'pending' && requests.some((each) => each.text === text && each.position > actedAt);
  return isWaiting && threads.length === 0;
}

/** A gateway has no body, so its changes are for the task that last output the gateway's artifact. */
function authorOf(run: Run, task: Task): Task | undefined {
  const artifact = task.handoff?.artifact;
  if (artifact === undefined) return undefined;
  return [...run.graph.upstreamOf([task])]
    .filter(hasBody)
    .filter(({ outputs }) => outputs.some((output) => !output.deleted && covers(output.path, artifact)))
    .sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt)[0];
}

function note(run: Run, text: string): void {
  run.record({ type: 'noted', note: text });
}
