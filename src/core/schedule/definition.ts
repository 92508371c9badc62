import type { Playbook } from '../../playbook/model.js';
import { digest, fingerprintOf } from './fingerprint.js';
import { playbookChecks } from './repair-task.js';

/** A digest of all that a pass vouches for: which tasks are to be done, what each does, and what proves the whole. */
export function definitionOf(playbook: Playbook): string {
  const tasks = [
    ...playbook.tasks.filter(({ skip }) => !skip),
    ...[...playbook.templates.values()].map(({ task }) => task),
  ];
  return digest([
    tasks.map((task) => [task.id, fingerprintOf(playbook, task, false)]),
    [...playbook.supportDigests.values()],
    playbookChecks(playbook).map(({ cmd }) => cmd),
  ]);
}
