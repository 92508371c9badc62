import path from 'node:path';
import { covers, isGlob } from '../../support/globs.js';
import type { Run } from '../run.js';

/** An ignored file or folder, or an empty folder, that an agent wrote. Paths here are from the top of the repository. */
export interface IgnoredWrite {
  path: string;
  task: string;
}

/** What agents wrote that git does not publish, each path with its latest writer. */
export function ignoredWritesOf(run: Run, kinds: ('created' | 'changed')[] = ['created', 'changed']): IgnoredWrite[] {
  const attempts = run.graph.tasks
    .flatMap(({ id }) => run.stateOf(id).attempts.map((attempt) => ({ ...attempt, id })))
    .filter(({ isDiscarded }) => !isDiscarded)
    .sort((a, b) => a.position - b.position);
  const writers = new Map<string, string>();
  for (const { id, end } of attempts) {
    for (const each of end?.ignored?.cleared ?? []) writers.delete(each);
    for (const each of kinds.flatMap((kind) => end?.ignored?.[kind] ?? [])) writers.set(each, id);
  }
  return [...writers].map(([each, task]) => ({ path: each, task }));
}

/**
 * Whether an output declares `file`, which is at or under the ignored path `root`. The output must be about ignored
 * files: `src` merely happens to hold an ignored `src/lib`.
 */
export function declaresIgnored(output: string, root: string, file: string): boolean {
  if (!covers(output, file)) return false;
  if (output.split('/').includes(path.posix.basename(root))) return true;
  return file === root && isGlob(output) && /[^*]/.test(path.posix.basename(output));
}
