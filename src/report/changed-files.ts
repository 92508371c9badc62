import type { TaskState } from '../core/journal/state.js';
import { unmergedAttempts } from './closing-notes.js';

/** A file that a task changed, from the top of the repository. The counts are of lines, and 0 where they are unknown. */
export interface ChangedFile {
  path: string;
  added: number;
  removed: number;
  how: 'added' | 'changed' | 'deleted';
}

const HEADER = /^diff --git "?a\/(.*?)"? "?b\/\1"?$/;
/** A line of the list that stands in for a patch which was too long to keep. */
const LISTED = /^ (.+?)(?: \(\w+\)| +\| .*)$/;

/** The files that a task's unmerged work changes. A job's own diff is exact, and otherwise the attempts' patches serve. */
export function changedFilesOf(state: Readonly<TaskState>): ChangedFile[] {
  const received = state.work.flatMap(({ merged, patch }) => (merged && patch) || []);
  const ofAttempts = unmergedAttempts(state).flatMap(({ end }) => end?.patch || []);
  const isExact =
    received.length > 0 && (ofAttempts.length === 0 || received.every((patch) => patch.startsWith('diff')));
  return filesOfPatches(isExact ? received : ofAttempts);
}

/** The files in patches that were applied one after the other. A file that was added and then deleted is left out. */
export function filesOfPatches(patches: string[]): ChangedFile[] {
  const files = new Map<string, ChangedFile>();
  for (const next of patches.flatMap(filesOfPatch)) {
    const earlier = files.get(next.path);
    if (!earlier) files.set(next.path, next);
    else if (earlier.how === 'added' && next.how === 'deleted') files.delete(next.path);
    else if (earlier.how === 'added') earlier.added = Math.max(0, earlier.added + next.added - next.removed);
    else {
      earlier.added += next.added;
      earlier.removed += next.removed;
      earlier.how = next.how === 'deleted' ? 'deleted' : 'changed';
    }
  }
  return [...files.values()];
}

function filesOfPatch(patch: string): ChangedFile[] {
  const isList = !patch.startsWith('diff');
  const files: ChangedFile[] = [];
  let isInHunk = false;
  for (const line of patch.split('\n')) {
    const [, path] = (isList ? LISTED : HEADER).exec(line) ?? [];
    const file = files.at(-1);
    if (path !== undefined) {
      files.push({ path: line.includes('"a/') ? unquote(path) : path, added: 0, removed: 0, how: 'changed' });
      isInHunk = false;
    } else if (!file) continue;
    else if (line.startsWith('@@')) isInHunk = true;
    else if (line.startsWith('new file')) file.how = 'added';
    else if (line.startsWith('deleted file')) file.how = 'deleted';
    else if (isInHunk && line.startsWith('+')) file.added += 1;
    else if (isInHunk && line.startsWith('-')) file.removed += 1;
  }
  return files;
}

/** Git quotes an unusual path as C would, with bytes in octal. */
function unquote(path: string): string {
  return path.replace(/(?:\\[0-7]{3})+|\\(["\\])/g, (bytes, character?: string) => {
    const octals = bytes.split('\\').slice(1);
    return character ?? Buffer.from(octals.map((octal) => Number.parseInt(octal, 8))).toString();
  });
}
