import type { Run } from '../core/run.js';
import { shortQuestion } from '../core/schedule/questions.js';
import { plural } from '../support/text.js';
import { flakeWarning } from './flakes.js';
import { idleWarning } from './idle-tasks.js';

/** What the reader of a report should know, whatever the run's status: its notes, open questions, flaky checks and idle tasks. */
export function warningsOf(run: Run, tasks: { id: string; idle?: boolean }[]): string[] {
  const idle = tasks.filter((task) => task.idle).map(({ id }) => id);
  const questions = tasks.map(({ id }) => unansweredQuestion(run, id));
  return [...new Set([...run.state.notes, ...questions, flakeWarning(run), idleWarning(run, idle)])].flatMap(
    (text) => text ?? [],
  );
}

/** An agent's question holds nothing up if its work passes all the same. Whoever merges that work should still see it. */
function unansweredQuestion(run: Run, id: string): string | undefined {
  const last = run.stateOf(id).attempts.at(-1);
  if (!run.hasPassed(id) || last?.end?.question === undefined || last.isQuestion || last.isMerged) return undefined;
  return `${id} has passed, but its agent asks: ${shortQuestion(last.end.question)} To answer, revise ${id}.`;
}

const MOST_SHOWN = 10;

/** The warnings that a short report has room for. The last ones are kept, because they are about the outcome. */
export function latestWarnings(warnings: string[]): string[] {
  const leftOut = warnings.length - MOST_SHOWN;
  if (leftOut <= 0) return warnings;
  return [
    `${plural(leftOut, 'earlier warning')} did not fit. "baton status --json" has all.`,
    ...warnings.slice(leftOut),
  ];
}
