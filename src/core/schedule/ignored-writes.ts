import path from 'node:path';
import { covers, isGlob } from '../../support/globs.js';
import type { IgnoredWrites } from '../journal/events.js';
import type { Run } from '../run.js';

/** An ignored file or folder, or an empty folder, that an agent wrote. Paths here are from the top of the repository. */
export interface IgnoredWrite {
  path: string;
  task: string;
  /** When its attempt had ended, as a time. */
  at: number;
}

type Kinds = ('created' | 'changed')[];

/** What agents wrote that git does not publish, each path with its latest writer. */
export function ignoredWritesOf(run: Run, kinds: Kinds = ['created', 'changed']): IgnoredWrite[] {
  const writes = new Map<string, IgnoredWrite>();
  for (const { task, at, ignored } of attemptsWithWrites(run)) {
    for (const each of ignored.cleared ?? []) writes.delete(each);
    for (const each of kinds.flatMap((kind) => ignored[kind])) writes.set(each, { path: each, task, at });
  }
  return [...writes.values()];
}

/** Returns a function that finds an agent's latest write of one file. An ignored folder may also hold other people's files. */
export function ignoredWriterOf(run: Run, kinds?: Kinds): (file: string) => IgnoredWrite | undefined {
  const paths = new Set(ignoredWritesOf(run, kinds).map((write) => write.path));
  const writes = attemptsWithWrites(run).flatMap(({ task, at, ignored: { created, changed, files } }) => {
    const written = files && new Set(files);
    return [...created, ...changed].flatMap((each) => (paths.has(each) ? { path: each, task, at, written } : []));
  });
  return (file) =>
    writes.findLast(
      (write) => (file === write.path || file.startsWith(`${write.path}/`)) && (write.written?.has(file) ?? true),
    );
}

function attemptsWithWrites(run: Run): { task: string; at: number; ignored: IgnoredWrites }[] {
  return run.graph.tasks
    .flatMap(({ id }) => run.stateOf(id).attempts.map((attempt) => ({ task: id, attempt })))
    .sort((a, b) => a.attempt.position - b.attempt.position)
    .flatMap(({ task, attempt: { end, interruption, isDiscarded } }) => {
      const { at = 0, ignored } = end ?? interruption ?? {};
      return ignored && !isDiscarded ? { task, at, ignored } : [];
    });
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
