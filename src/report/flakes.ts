import type { Flake } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { listSome } from '../support/text.js';

/** The flaky checks of a task, or with no task, of the playbook. */
export function flakesOf({ state }: Run, task: string | undefined): Flake[] {
  return state.flakes.filter((flake) => flake.task === task);
}

export function flakeWarning({ state }: Run): string | undefined {
  const names = state.flakes.map(({ task, check }) => (task === undefined ? check : `${check} of ${task}`));
  if (names.length === 0) return undefined;
  return `Flaky checks, which failed and then held twice in a row: ${listSome(names, 10)}.`;
}
