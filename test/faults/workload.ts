import { join } from 'node:path';
import { PARALLEL, script, writes } from '../support/playbooks.js';

export const KILLER = `--require ${join(import.meta.dirname, 'kill-at.cjs')}`;

/** How many effects the killer counted in a job that it let live. */
export function effectsOf(project, job = 'local'): number {
  return Number(project.readOutside(`effects/${job}/count`));
}

/** The bodies that ran twice, other than once more for the task that the killed job had in hand. */
export function needlessRepeats(project, job = 'local'): string[] {
  const inHand = project.readOutside(`effects/${job}/in-hand`);
  const repeats = project.tally.filter((id, index, all) => all.indexOf(id) < index);
  return repeats.filter((id, index) => id !== inHand || repeats.indexOf(id) < index);
}

/** A spawner, parallel tasks, a deletion and a join, all with bodies that can be run twice. */
export const workload = {
  settings: PARALLEL,
  files: { old: 'x' },
  templates: { kid: script('mkdir -p kids; echo {{taskId}} > kids/{{taskId}}', { outputs: ['kids/{{taskId}}'] }) },
  tasks: {
    fan: script('converge spawn x kid; converge spawn y kid', { mode: 'spawner' }),
    side: writes('side', { check: 'test -s side' }),
    sum: script('rm -f old; cat kids/* side > sum', {
      depends_on: ['fan', 'side'],
      outputs: ['old (deleted)'],
      check: 'test "$(wc -l < sum)" = 3',
    }),
  },
};
