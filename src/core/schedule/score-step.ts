import type { Score } from '../../playbook/model.js';
import { describeFailures, holds, succeeded } from '../journal/evidence.js';
import type { Attempt, TaskState } from '../journal/state.js';
import { reaches, whyStop } from './score.js';
import { afterExcusedAttempt, type Step } from './step-types.js';

/**
 * The loop of a task with a score. The task measures the files as they are, and then tries one wave a turn, so that each
 * gain is merged as it comes. Returns undefined when the loop has ended well, and the task concludes like any other.
 */
export function nextScoreStep(score: Score, state: Readonly<TaskState>): Step | undefined {
  const { currentAttempt, scoreProgress, evidence, evidenceIsCurrent } = state;
  const end = currentAttempt?.end;
  if (!scoreProgress || (end && !currentAttempt.scored))
    return evidenceIsCurrent || end?.fault !== undefined ? { do: 'score', score } : { do: 'check' };
  if (end?.excused) return afterExcusedAttempt(end);
  if (currentAttempt && !end) return { do: 'body' };

  const { best, waves } = scoreProgress;
  if (end && !reaches(score, best)) return { do: 'wait', for: 'wave' };
  const stop = whyStop(score, state);
  if (!stop) return { do: 'body' };

  if (!evidenceIsCurrent || !evidence) return { do: 'check' };
  if (!holds(evidence))
    return { do: 'fail', reason: 'checks', message: `stopped ${stop}: ${describeFailures(evidence)}` };
  if (waves > 0 && state.attempts.slice(-waves).every(hasBodyFailed))
    return { do: 'fail', reason: 'body', message: `stopped ${stop}: its body failed each time` };
  if (best !== undefined && (score.target === undefined || reaches(score, best))) return undefined;
  const problem =
    best === undefined ? state.scores.at(-1)?.problem : `the best score is ${best}, and the target ${score.target}`;
  return { do: 'fail', reason: 'score', message: `stopped ${stop}: ${problem}` };
}

/** A wave that improved the score does not count as failed, however its body ended. */
function hasBodyFailed({ end, scored }: Attempt): boolean {
  return !scored?.kept && (!end || end.fault !== undefined || !succeeded(end.exit));
}
