import type { Task } from '../../playbook/model.js';
import { plural } from '../../support/text.js';
import { describeExit, describeFailures, holds, succeeded } from '../journal/evidence.js';
import type { Attempt, TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import { whyCannotRun } from './cannot-run.js';
import { hasChangedNothing } from './empty-work.js';
import { nextQuestionStep } from './questions.js';
import { nextScoreStep } from './score-step.js';
import { afterExcusedAttempt, type Step } from './step-types.js';
import { hasBody, hasContract } from './task-traits.js';
import { describeUnmet, outcomeOf } from './verification.js';

/** What a task does next in its turn. It depends on the journal alone, so a turn resumes from any event. */
export function nextStep(run: Run, task: Task): Step {
  const afterQuestion = nextQuestionStep(run, task);
  if (afterQuestion) return afterQuestion;
  const step = stepFrom(run, task, run.stateOf(task.id));
  const problem = blamesWork(step) ? whyCannotRun(run, task) : undefined;
  return problem ? { do: 'fail', reason: 'cannot-run', message: problem } : step;
}

/** Whether a step asks for work, or gives up on it. */
function blamesWork(step: Step): boolean {
  if (step.do === 'wait') return step.for === 'wave' || step.for === 'reset';
  return step.do === 'body' || (step.do === 'fail' && ['checks', 'loop', 'score'].includes(step.reason));
}

function stepFrom(run: Run, task: Task, state: TaskState): Step {
  if (task.score && hasBody(task)) return nextScoreStep(task.score, state) ?? conclude(run, task, state);
  return state.currentAttempt?.end
    ? afterAttempt(run, task, state, state.currentAttempt)
    : beforeAttempt(run, task, state);
}

/** Whether a finished task is open only because upstream work was redone, or because its verdict is asked for again. */
export function isRecheck({ reopening, isVerdictRepeated }: Readonly<TaskState>): boolean {
  return reopening ? reopening.cause === 'upstream' : isVerdictRepeated === true;
}

export function canAttempt(run: Run, task: Task): boolean {
  const cap =
    task.loop?.kind === 'converger' ? task.loop.maxWaves : (task.score?.waves ?? run.playbook.run.maxTaskAttempts);
  return hasBody(task) && run.stateOf(task.id).attemptsUsed < cap;
}

function beforeAttempt(run: Run, task: Task, state: TaskState): Step {
  if (hasBody(task) && mustRunBody(task, state)) {
    return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
  }
  if (!hasBody(task) && hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };
  if (!state.evidenceIsCurrent || !state.evidence) return { do: 'check' };
  if (holds(state.evidence)) return conclude(run, task, state);
  return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
}

function mustRunBody(task: Task, state: TaskState): boolean {
  if (state.mustRun || task.always) return true;
  const ranAsDefined = state.ranAs === state.fingerprint;
  if (task.spawning && !ranAsDefined) return true;
  if (task.mustRunOnce && (!ranAsDefined || state.setAside !== undefined)) return true;
  // With nothing to check, the body always runs, unless it has run and the task is only being looked at again.
  return !hasContract(task) && !(ranAsDefined && isRecheck(state));
}

function afterAttempt(run: Run, task: Task, state: TaskState, attempt: Attempt): Step {
  if (attempt.end?.excused) return afterExcusedAttempt(attempt.end);
  if (attempt.end?.fault !== undefined) return tryAgain(run, task, state);
  if (hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };

  if (task.loop) {
    if (!attempt.judgement) return { do: 'judge-wave' };
    const { verdict, reasoning } = attempt.judgement;
    if (verdict === 'give-up') return { do: 'fail', reason: 'loop', message: reasoning };
    if (verdict === 'continue' && verdictDecides(task)) return tryAgain(run, task, state);
  }

  if (!state.evidenceIsCurrent || !state.evidence) return { do: 'check' };
  if (holds(state.evidence)) return conclude(run, task, state);
  if (task.stopsIfUnchanged && attempt.end?.delta === '0' && succeeded(attempt.end.exit))
    return { do: 'fail', reason: 'checks', message: withLastFailure('its agent changed nothing', state) };
  return tryAgain(run, task, state);
}

/**
 * Whether a verdict of `continue` starts another wave, whatever the checks say. A do-while loop otherwise ends when its
 * checks hold. An agent's outputs are no such proof, because they exist after the first wave.
 */
function verdictDecides(task: Task): boolean {
  if (task.loop?.kind === 'converger') return true;
  return task.checks.length === 0 && (!hasContract(task) || task.body.kind === 'agent');
}

function conclude(run: Run, task: Task, state: TaskState): Step {
  if (hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };
  if (!state.approved && hasChangedNothing(task, state) && !haveChildrenWorked(run, task)) {
    const exit = state.currentAttempt?.end?.exit;
    if (!exit || succeeded(exit)) return { do: 'wait', for: 'review' };
    const message = `its agent ${describeExit(exit)}, and changed nothing`;
    return canAttempt(run, task) ? { do: 'body' } : { do: 'fail', reason: 'body', message };
  }
  if (task.verify && !state.verification) return { do: 'verify', verify: task.verify };

  const outcome = task.verify && state.verification && outcomeOf(task, state.verification);
  if (outcome === 'unreadable')
    return { do: 'fail', reason: 'verifier', message: state.verification?.problem ?? 'the verifier left criteria out' };
  if (outcome === 'fail') return tryAgain(run, task, state);
  return (task.handoff || outcome === 'needs-person') && !state.approved
    ? { do: 'wait', for: 'review' }
    : { do: 'pass' };
}

function tryAgain(run: Run, task: Task, state: TaskState): Step {
  if (!canAttempt(run, task)) return outOfAttempts(task, state);
  if (!task.loop) return task.resetOnFail.length > 0 ? { do: 'wait', for: 'reset' } : { do: 'body' };

  const { maxStalls } = run.playbook.run;
  if (maxStalls > 0 && state.stalls >= maxStalls) {
    const message = `stalled: ${plural(state.stalls, 'wave')} in a row changed no file and spawned nothing`;
    return { do: 'fail', reason: 'loop', message: withLastFailure(message, state) };
  }
  return { do: 'wait', for: 'wave' };
}

function outOfAttempts(task: Task, state: TaskState): Step {
  if (task.loop) {
    const cap = task.loop.kind === 'converger' ? 'max_waves' : 'maxTaskAttempts';
    const message = `not done after ${plural(state.attemptsUsed, 'wave')}, the most that ${cap} allows`;
    return { do: 'fail', reason: 'loop', message: withLastFailure(message, state) };
  }
  const reason = state.currentAttempt?.end?.fault === undefined ? 'checks' : 'body';
  return { do: 'fail', reason, message: describeLastFailure(state) || 'no attempts are left' };
}

function withLastFailure(message: string, state: TaskState): string {
  return [message, describeLastFailure(state)].filter(Boolean).join('; ');
}

function describeLastFailure({ currentAttempt, evidence, evidenceIsCurrent, verification }: TaskState): string {
  return (
    currentAttempt?.end?.fault ??
    ((evidence && evidenceIsCurrent && describeFailures(evidence)) || describeUnmet(verification))
  );
}

function hasOpenChildren(run: Run, task: Task): boolean {
  return run.graph.childrenOf(task).some((child) => !run.isDone(child));
}

/** A task that spawns may do all its work through its children. */
function haveChildrenWorked(run: Run, task: Task): boolean {
  const { bodyAt } = run.stateOf(task.id);
  return run.graph.familyOf(task).some(({ id }) => run.stateOf(id).bodyAt > bodyAt);
}
