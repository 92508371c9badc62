import type { Score } from '../../playbook/model.js';
import { lastLine, plural } from '../../support/text.js';
import type { Exit } from '../journal/events.js';
import { describeExit, succeeded } from '../journal/evidence.js';
import type { TaskState } from '../journal/state.js';

type ScoreGoal = Pick<Score, 'direction' | 'target'>;

const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;

const NOT_ONE_NUMBER = 'the score command must end with a line that holds one number, not ';

/** The number on the last line of a score command's output, or why there is none. */
export function readNumber(exit: Exit, stdout: string): { value: number } | { problem: string } {
  if (!succeeded(exit))
    return { problem: `the score command ${describeExit(exit)}: ${lastLine(exit.output).slice(0, 200)}` };
  const line = lastLine(stdout);
  const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
  if (value !== undefined && Number.isFinite(value) && others.length === 0) return { value };
  return {
    problem: `${NOT_ONE_NUMBER}${JSON.stringify(line.slice(0, 100))}`,
  };
}

/** Sorts the problems of `readNumber` that lie in the command. Undefined for one that merely failed, as it may on wrong work. */
export function isUnreadable(problem: string): 'several-numbers' | 'no-number' | 'no-program' | undefined {
  if (problem.startsWith(NOT_ONE_NUMBER))
    return (problem.match(NUMBER) ?? []).length > 1 ? 'several-numbers' : 'no-number';
  return /^the score command exited with 12[67]:/.test(problem) ? 'no-program' : undefined;
}

export function improves({ direction }: ScoreGoal, value: number, best: number | undefined): boolean {
  return best === undefined || (direction === 'max' ? value > best : value < best);
}

export function reaches(goal: ScoreGoal, value: number | undefined): boolean {
  return value !== undefined && goal.target !== undefined && !improves(goal, goal.target, value);
}

/** Why the task tries no more waves, as a phrase that follows "stopped". Undefined if it should try another. */
export function whyStop(
  score: Score,
  { scoreProgress, attemptsUsed, reopening }: Readonly<TaskState>,
): string | undefined {
  if (attemptsUsed >= score.waves) return `after ${plural(attemptsUsed, 'wave')}, the most that it may have`;
  if (!scoreProgress) return undefined;
  if (scoreProgress.idle >= score.plateau) return `after ${plural(scoreProgress.idle, 'wave')} with no gain`;
  if (scoreProgress.waves === 0 && reopening?.force) return undefined;
  if (reaches(score, scoreProgress.best)) return 'at its target';
  // The task was reopened only because upstream work was redone, and it has no target that it could now miss.
  const isStillValid =
    reopening?.cause === 'upstream' &&
    scoreProgress.waves === 0 &&
    score.target === undefined &&
    scoreProgress.best !== undefined;
  return isStillValid ? 'where it had stopped before' : undefined;
}

/** For example, `score 120 → 80`. */
export function describeScoreProgress({ scores, scoreProgress }: Readonly<TaskState>): string | undefined {
  const first = scores.find(({ kept }) => kept)?.value;
  if (first === undefined || scoreProgress?.best === undefined) return undefined;
  return first === scoreProgress.best
    ? `score ${first}, which no wave improved`
    : `score ${first} → ${scoreProgress.best}`;
}
