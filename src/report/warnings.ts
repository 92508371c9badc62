import type { Run } from '../core/run.js';
import { plural } from '../support/text.js';
import { flakeWarning } from './flakes.js';
import { idleWarning } from './idle-tasks.js';

/** What the reader of a report should know, whatever the run's status: its notes, flaky checks and idle tasks. */
export function warningsOf(run: Run, tasks: { id: string; idle?: boolean }[]): string[] {
  const idle = tasks.filter((task) => task.idle).map(({ id }) => id);
  return [...new Set([...run.state.notes, flakeWarning(run), idleWarning(run, idle)])].flatMap((text) => text ?? []);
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
