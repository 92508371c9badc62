import type { Score } from '../../playbook/model.js';
import { lastLine, plural } from '../../support/text.js';
import type { Exit } from '../journal/events.js';
import { describeExit, succeeded } from '../journal/evidence.js';
import type { TaskState } from '../journal/state.js';

type Aim = Pick<Score, 'direction' | 'target'>;

const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;

/** The number on the last line of a score command's output, or why there is none. */
export function readNumber(exit: Exit, stdout: string): { value: number } | { problem: string } {
  if (!succeeded(exit))
    return { problem: `the score command ${describeExit(exit)}: ${lastLine(exit.output).slice(0, 200)}` };
  const line = lastLine(stdout);
  const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
  if (value !== undefined && Number.isFinite(value) && others.length === 0) return { value };
  return {
    problem: `the score command must end with a line that holds one number, not ${JSON.stringify(line.slice(0, 100))}`,
  };
}

export function improves({ direction }: Aim, value: number, best: number | undefined): boolean {
  return best === undefined || (direction === 'max' ? value > best : value < best);
}

export function reaches(aim: Aim, value: number | undefined): boolean {
  return value !== undefined && aim.target !== undefined && !improves(aim, aim.target, value);
}

/** Why no more waves are tried, if none are. */
export function whyStop(score: Score, { climb, spent, reopening }: Readonly<TaskState>): string | undefined {
  if (spent >= score.waves) return `after ${plural(spent, 'wave')}, the most that it may have`;
  if (!climb) return undefined;
  if (climb.idle >= score.plateau) return `after ${plural(climb.idle, 'wave')} with no gain`;
  if (climb.waves === 0 && reopening?.force) return undefined;
  if (reaches(score, climb.best)) return 'at its target';
  // Work above it was redone, and what it had achieved still stands.
  const stands =
    reopening?.cause === 'upstream' && climb.waves === 0 && score.target === undefined && climb.best !== undefined;
  return stands ? 'where it had stopped before' : undefined;
}

/** `120 → 80` */
export function describeClimb({ scores, climb }: Readonly<TaskState>): string | undefined {
  const first = scores.find(({ kept }) => kept)?.value;
  if (first === undefined || climb?.best === undefined) return undefined;
  return first === climb.best ? `score ${first}, which no wave improved` : `score ${first} → ${climb.best}`;
}
