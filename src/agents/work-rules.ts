import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import { notesOf, unmergedAttempts } from '../report/closing-notes.js';
import { listSome } from '../support/text.js';
import { bullets, paragraphs } from './prompt-format.js';

/** How an agent is to work and to end its answer. Each sentence is given only to the agents that it is true for. */

const HOW_TO_ASK =
  'Settle small doubts yourself. If only a person can decide something, do not guess: end your answer with a line that begins with "BLOCKED:" and asks the question.';

const NOTES = `End with these notes, in under 200 words. The person who reviews your work reads them.

Summary: <what you changed, and why>
Assumptions: <each choice that the task left open, or "none">
Learnt: <what you found out about this project that would help on another task, or "none">`;

/** `protect` has the policy's globs. */
export function describeRules(run: Run, task: Task, protect: string[]): string {
  const protectedPaths = [
    '.github/',
    '.converge/playbooks/',
    "agents' settings and instructions",
    ...protect,
    ...run.graph.lineageOf(task).flatMap((member) => member.protect),
  ];
  const hasCriteria = (task.verify?.criteria.length ?? 0) > 0;
  const rules = [
    'Read the files that this concerns before you change any, and follow their conventions.',
    hasCriteria &&
      'An independent verifier will judge each criterion by the files alone. Add a test for each that a test can show, which fails without your change.',
    task.checks.length > 0 &&
      'Run the checks before you finish, if you can. Never weaken a test or special-case a check to get a pass.',
    `Unless they are your outputs, leave these unchanged: ${listSome(protectedPaths, 20)}. Write no secret to a file.`,
    mayAsk(run, task) ? HOW_TO_ASK : 'Nobody can answer questions.',
    !task.loop && !task.score && describeAttemptsLeft(run, task),
  ];
  return bullets(rules.flatMap((rule) => rule || []));
}

export function describeEnding(run: Run, task: Task): string {
  if (task.spawning?.seed) return '';
  // The end of such an answer is quoted to the next attempt, and no pull request describes it.
  if (isOneShot(run) || task.score) return 'End with a sentence on what you did.';
  const attempts = unmergedAttempts(run.stateOf(task.id));
  const { assumptions } = notesOf(attempts);
  const isRetry = !task.loop && (attempts.at(-1)?.position ?? 0) > run.stateOf(task.id).passedAt;
  return paragraphs([
    NOTES,
    isRetry && 'Let the summary cover the work of the last attempt too, as far as it stays.',
    assumptions.length > 0 && `Repeat those of these earlier assumptions that still hold:\n${bullets(assumptions)}`,
  ]);
}

/** A fix for CI and the draft of a playbook are never resumed. */
function isOneShot({ request }: Run): boolean {
  return request.incident !== undefined || request.draft !== undefined;
}

function mayAsk(run: Run, task: Task): boolean {
  return !isOneShot(run) && !task.score;
}

function describeAttemptsLeft(run: Run, task: Task): string {
  const left = run.playbook.run.maxTaskAttempts - run.stateOf(task.id).attemptsUsed - 1;
  return left > 0 ? `Attempts left after this one: ${left}.` : 'This is the last attempt.';
}
