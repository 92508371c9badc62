import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Evidence } from '../../core/journal/events.js';
import { ARTIFACTS, JOURNALS } from '../../core/run-names.js';
import { digest } from '../../core/schedule/fingerprint.js';
import { readsOf } from '../../core/schedule/task-inputs.js';
import type { Output, Task } from '../../playbook/model.js';
import { hasPlaceholder } from '../../playbook/placeholders.js';
import { decodeText } from '../../support/encoding.js';
import { messageOf } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { globPattern, isGlob } from '../../support/globs.js';
import { DEPENDENCY_FOLDER, walk } from '../../workspace/walk.js';
import type { Engine } from '../engine.js';

/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
export function isPresent(root: string, pattern: string): boolean {
  return hasPlaceholder(pattern) || find(root, pattern).length > 0;
}

/** What is part of a task's work even if git ignores it, from the top of the repository. */
export function pathsOf(
  { top, root, policy }: Pick<Engine, 'top' | 'root' | 'policy'>,
  { inputs, outputs }: Task,
): string[] {
  const paths = [ARTIFACTS, ...policy.carry, ...inputs, ...outputs.map((output) => output.path)];
  return paths.map((each) => path.relative(top, path.resolve(root, each)));
}

export function missingInputs(root: string, task: Task): string[] {
  const deleted = new Set(task.outputs.filter((output) => output.deleted).map((output) => output.path));
  return task.inputs.filter((input) => !deleted.has(input) && !isPresent(root, input));
}

/** A digest of the contents of what a task reads, the same in any checkout. Absent if it reads nothing. */
export function digestReads(root: string, task: Task, known?: Map<string, string>): string | undefined {
  return digestFiles(root, readsOf(task), known);
}

/** A digest of the files that these paths and globs name. `known` keeps each pattern's digest for later calls. */
export function digestFiles(root: string, patterns: string[], known = new Map<string, string>()): string | undefined {
  const digests = patterns.map((pattern) => {
    const files = known.has(pattern) ? [] : find(root, pattern).flatMap((found) => filesAt(root, found));
    known.set(
      pattern,
      known.get(pattern) ??
        digest(files.sort().map((file) => [file, tryRead(() => hashFile(path.resolve(root, file)))])),
    );
    return known.get(pattern);
  });
  return digests.length > 0 ? digest(digests) : undefined;
}

/** When a file that these paths and globs name was last written, added or removed, in milliseconds. */
export function lastChangeTo(root: string, patterns: string[]): number {
  const changedAt = (file: string): number | undefined =>
    tryRead(() => Math.floor(fs.statSync(path.resolve(root, file)).ctimeMs));
  return patterns
    .flatMap((pattern) => {
      const files = find(root, pattern).flatMap((found) => filesAt(root, found));
      // Removing a file changes its folder, but so does much else, which is why a plain file's folder is left out.
      const isPlainFile = files.length === 1 && files[0] === pattern;
      const folders = isPlainFile ? [] : new Set(files.map((file) => path.dirname(file)));
      return files.length === 0 ? Number.POSITIVE_INFINITY : [...files, ...folders].map((each) => changedAt(each) ?? 0);
    })
    .reduce((latest, time) => Math.max(latest, time), 0);
}

function filesAt(root: string, found: string): string[] {
  const absolute = path.resolve(root, found);
  if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) return [found];
  const enters = (folder: string, name: string): boolean =>
    !DEPENDENCY_FOLDER.test(name) && path.posix.join(found, folder) !== JOURNALS;
  return [...walk(absolute, enters)].map((file) => path.posix.join(found, file));
}

function hashFile(file: string): string {
  // Reading a pipe would wait for ever.
  return fs.statSync(file).isFile() ? createHash('sha256').update(fs.readFileSync(file)).digest('hex') : '';
}

export function outputProblems(root: string, outputs: Output[]): Evidence['outputs'] {
  return outputs.flatMap(({ path: pattern, deleted }) => {
    if (hasPlaceholder(pattern)) return [];
    const found = find(root, pattern);
    if (deleted) return found.length > 0 ? [{ path: pattern, problem: 'must be deleted, but is still there' }] : [];
    if (found.length === 0) return [{ path: pattern, problem: 'is missing' }];
    return found.flatMap((file) => {
      const problem = jsonProblem(path.resolve(root, file));
      return problem === undefined ? [] : [{ path: file, problem }];
    });
  });
}

function find(root: string, pattern: string): string[] {
  if (!isGlob(pattern)) return fs.existsSync(path.resolve(root, pattern)) ? [pattern] : [];
  // Baton's own files and git's must not satisfy a wide glob.
  const ignore = ['**/.git/**', '**/node_modules/**', '.converge/**'].filter(
    (folder) => !pattern.includes(folder.replace(/^\*\*\/|\/\*\*$/g, '')),
  );
  return globSync(globPattern(pattern), { cwd: root, dot: true, onlyFiles: false, expandDirectories: false, ignore });
}

function jsonProblem(file: string): string | undefined {
  if (!file.toLowerCase().endsWith('.json') || !fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return undefined;
  try {
    JSON.parse(decodeText(fs.readFileSync(file)));
    return undefined;
  } catch (error) {
    return `is not valid JSON (${messageOf(error)})`;
  }
}
