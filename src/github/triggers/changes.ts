import path from 'node:path';
import picomatch from 'picomatch';
import { PLAYBOOKS } from '../../playbook/locate.js';
import type { Policy } from '../../policy/policy.js';

/** The names of the playbook folders that these files lie in. Paths are from the top of the repository. */
export function touchedPlaybooks(files: string[], project: string): string[] {
  const prefix = `${path.posix.join(project, PLAYBOOKS)}/`;
  const names = files.flatMap((file) =>
    file.startsWith(prefix) ? (/^([^/]+)\//.exec(file.slice(prefix.length))?.[1] ?? []) : [],
  );
  return [...new Set(names.map((name) => name.normalize('NFC')))];
}

export function isTriggerBranch(branch: string, { branches }: Policy['triggers']): boolean {
  return (
    !/^(?:baton|gh-readonly-queue)\//.test(branch) &&
    branches.some((pattern) => picomatch.isMatch(branch, pattern, { dot: true }))
  );
}
