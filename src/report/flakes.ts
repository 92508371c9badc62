import type { Flake } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { playbookChecks } from '../core/schedule/repair-task.js';
import { listSome } from '../support/text.js';
import { checkLabel } from './check-label.js';

/** The flaky checks of a task, or with no task, of the playbook. */
export function flakesOf({ state }: Run, task: string | undefined): Flake[] {
  return state.flakes.filter((flake) => flake.task === task);
}

export function flakeWarning({ state, graph, playbook }: Run): string | undefined {
  const names = state.flakes.map(({ task, check: id }) => {
    const checks = task === undefined ? playbookChecks(playbook) : graph.byId.get(task)?.checks;
    const check = checks?.find((each) => each.id === id);
    const label = check ? `\`${checkLabel(check)}\`` : id;
    return task === undefined ? label : `${label} of ${task}`;
  });
  if (names.length === 0) return undefined;
  return `Flaky checks, which failed and then held twice in a row: ${listSome(names, 10)}.`;
}
