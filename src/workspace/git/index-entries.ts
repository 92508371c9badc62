import type { Git } from './git.js';

/** A path's mode and object, in git's index or in a tree. */
export interface Entry {
  mode: string;
  id: string;
}

export const LINK_MODE = '120000';
export const SUBMODULE_MODE = '160000';

/** Each tracked path with its entry. */
export async function readIndex(git: Git): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for (const line of await git.list(['ls-files', '--stage', '-z'])) {
    const [, mode = '', id = '', file = ''] = /^(\d+) (\w+) \d\t(.*)$/s.exec(line) ?? [];
    entries.set(file, { mode, id });
  }
  return entries;
}
