import type { Score, Task, Verify } from '../../playbook/model.js';
import { plural } from '../../support/text.js';
import type { FailureReason, WaitReason } from '../journal/events.js';
import { describeFailures, holds, succeeded } from '../journal/evidence.js';
import type { Attempt, TaskState } from '../journal/state.js';
import type { Run } from '../run.js';
import { reaches, whyStop } from './score.js';
import { hasBody, hasContract } from './task-traits.js';
import { describeUnmet, outcomeOf } from './verification.js';

export type Step =
  | { do: 'check' }
  | { do: 'body' }
  | { do: 'judge-wave' }
  | { do: 'verify'; verify: Verify }
  | { do: 'score'; score: Score }
  | { do: 'wait'; for: WaitReason }
  | { do: 'pass' }
  | { do: 'fail'; reason: FailureReason; message: string };

/** What a task does next in its turn. It depends on the journal alone, so a turn resumes from any event. */
export function nextStep(run: Run, task: Task): Step {
  const state = run.stateOf(task.id);
  if (task.score && hasBody(task)) return scoreProgress(run, task, state, task.score);
  return state.currentAttempt?.end
    ? afterAttempt(run, task, state, state.currentAttempt)
    : beforeAttempt(run, task, state);
}

export function canAttempt(run: Run, task: Task): boolean {
  const cap =
    task.loop?.kind === 'converger' ? task.loop.maxWaves : (task.score?.waves ?? run.playbook.run.maxTaskAttempts);
  return hasBody(task) && run.stateOf(task.id).attemptsUsed < cap;
}

function beforeAttempt(run: Run, task: Task, state: TaskState): Step {
  if (hasBody(task) && runsRegardless(task, state)) {
    return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
  }
  if (!hasBody(task) && hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };
  if (!state.evidenceIsCurrent || !state.evidence) return { do: 'check' };
  if (holds(state.evidence)) return conclude(run, task, state);
  return canAttempt(run, task) ? { do: 'body' } : outOfAttempts(task, state);
}

function runsRegardless(task: Task, state: TaskState): boolean {
  if (state.mustRun || task.always) return true;
  const ranAsItIs = state.ranAs === state.fingerprint;
  if (task.spawning && !ranAsItIs) return true;
  if (task.mustRunOnce && (!ranAsItIs || state.setAside !== undefined)) return true;
  // Work above a finished task was redone. With nothing to check, nothing says that this one must be.
  return !hasContract(task) && !(ranAsItIs && state.reopening?.cause === 'upstream');
}

function afterAttempt(run: Run, task: Task, state: TaskState, attempt: Attempt): Step {
  if (attempt.end?.excused === 'budget') return { do: 'wait', for: 'budget' };
  if (attempt.end?.excused) return { do: 'fail', reason: 'outage', message: attempt.end.fault ?? '' };
  if (attempt.end?.fault !== undefined) return tryAgain(run, task, state);
  if (hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };

  if (task.loop) {
    if (!attempt.judgement) return { do: 'judge-wave' };
    const { verdict, reasoning } = attempt.judgement;
    if (verdict === 'give-up') return { do: 'fail', reason: 'loop', message: reasoning };
    if (verdict === 'continue' && verdictRules(task)) return tryAgain(run, task, state);
  }

  if (!state.evidenceIsCurrent || !state.evidence) return { do: 'check' };
  return holds(state.evidence) ? conclude(run, task, state) : tryAgain(run, task, state);
}

/** A task with a score measures where it stands, and then tries one wave a turn, so that each gain is merged as it comes. */
function scoreProgress(run: Run, task: Task, state: TaskState, score: Score): Step {
  const { currentAttempt, scoreProgress: standing, evidence, evidenceIsCurrent } = state;
  const end = currentAttempt?.end;
  if (!standing || (end && !currentAttempt.scored))
    return evidenceIsCurrent || end?.fault !== undefined ? { do: 'score', score } : { do: 'check' };
  if (end?.excused) return afterAttempt(run, task, state, currentAttempt as Attempt);
  if (currentAttempt && !end) return { do: 'body' };
  if (end && !reaches(score, standing.best)) return { do: 'wait', for: 'wave' };

  const stop = whyStop(score, state);
  if (!stop) return { do: 'body' };
  if (!evidenceIsCurrent || !evidence) return { do: 'check' };
  if (!holds(evidence))
    return { do: 'fail', reason: 'checks', message: `stopped ${stop}: ${describeFailures(evidence)}` };
  const waves = standing.waves > 0 ? state.attempts.slice(-standing.waves) : [];
  const brokeOff = ({ end: ending, scored }: Attempt): boolean =>
    !scored?.kept && (!ending || ending.fault !== undefined || !succeeded(ending.exit));
  if (waves.length > 0 && waves.every(brokeOff))
    return { do: 'fail', reason: 'body', message: `stopped ${stop}: its body failed each time` };
  if (standing.best !== undefined && (score.target === undefined || reaches(score, standing.best)))
    return conclude(run, task, state);
  const shortfall =
    standing.best === undefined
      ? state.scores.at(-1)?.problem
      : `the best score is ${standing.best}, and the target ${score.target}`;
  return { do: 'fail', reason: 'score', message: `stopped ${stop}: ${shortfall}` };
}

/** Passing checks end a do-while. Without any, an agent's outputs prove nothing: they exist after the first wave. */
function verdictRules(task: Task): boolean {
  if (task.loop?.kind === 'converger') return true;
  return task.checks.length === 0 && (task.outputs.length === 0 || task.body.kind === 'agent');
}

function conclude(run: Run, task: Task, state: TaskState): Step {
  if (hasOpenChildren(run, task)) return { do: 'wait', for: 'children' };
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
    return { do: 'fail', reason: 'loop', message: withFindings(message, state) };
  }
  return { do: 'wait', for: 'wave' };
}

function outOfAttempts(task: Task, state: TaskState): Step {
  if (task.loop) {
    const cap = task.loop.kind === 'converger' ? 'max_waves' : 'maxTaskAttempts';
    const message = `not done after ${plural(state.attemptsUsed, 'wave')}, the most that ${cap} allows`;
    return { do: 'fail', reason: 'loop', message: withFindings(message, state) };
  }
  const reason = state.currentAttempt?.end?.fault === undefined ? 'checks' : 'body';
  return { do: 'fail', reason, message: findings(state) || 'no attempts are left' };
}

function withFindings(message: string, state: TaskState): string {
  return [message, findings(state)].filter(Boolean).join('; ');
}

function findings({ currentAttempt, evidence, evidenceIsCurrent, verification }: TaskState): string {
  return (
    currentAttempt?.end?.fault ??
    ((evidence && evidenceIsCurrent && describeFailures(evidence)) || describeUnmet(verification))
  );
}

function hasOpenChildren(run: Run, task: Task): boolean {
  return run.graph.childrenOf(task).some((child) => !run.isDone(child));
}
