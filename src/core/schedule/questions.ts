import type { Task } from '../../playbook/model.js';
import { holds } from '../journal/evidence.js';
import type { TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import type { Step } from './step-types.js';
import { outcomeOf } from './verification.js';

const SHOWN_LENGTH = 300;

/**
 * The step after an attempt whose agent wrote `BLOCKED:`. Undefined if there was no such line, or if the agent changed
 * something and its work holds all the same.
 */
export function nextQuestionStep(run: Run, task: Task): Step | undefined {
  const { currentAttempt, evidenceIsCurrent } = run.stateOf(task.id);
  const { end, evidence, verification, scored } = currentAttempt ?? {};
  if (end?.question === undefined || end.excused || task.body.kind !== 'agent') return undefined;
  // Scoring rolls a wave back, which must be done before the task waits.
  if (task.score && !scored) return undefined;

  const isUnmet = verification !== undefined && outcomeOf(task, verification) === 'fail';
  const isUnfinished = end.fault !== undefined || end.delta === '0' || isUnmet || (evidence && !holds(evidence));
  if (!isUnfinished) return evidenceIsCurrent || scored ? undefined : { do: 'check' };
  return takesAnswers(run)
    ? { do: 'wait', for: 'question' }
    : { do: 'fail', reason: 'body', message: `its agent asks: ${shortQuestion(end.question)}` };
}

/** A fix for a failed CI run, and a draft, have no later start that an answer could reach. */
function takesAnswers({ request }: Run): boolean {
  return request.incident === undefined && request.draft === undefined;
}

export function isAsking({ waitingFor }: Readonly<TaskState>): boolean {
  return waitingFor === 'question';
}

/** A question as one line, for a status or a run's reason. */
export function shortQuestion(question = ''): string {
  const line = question.replace(/\s+/g, ' ');
  return line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
}
