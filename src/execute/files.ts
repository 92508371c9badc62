import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { messageOf } from '../errors.js';
import type { Evidence } from '../journal/events.js';
import type { Output, Task } from '../playbook/model.js';
import { globPattern, isGlob } from '../playbook/paths.js';
import { hasPlaceholder } from '../playbook/placeholders.js';
import { decodeText } from '../playbook/text.js';

/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
export function isPresent(root: string, pattern: string): boolean {
  return hasPlaceholder(pattern) || find(root, pattern).length > 0;
}

export function missingInputs(root: string, task: Task): string[] {
  const deleted = new Set(task.outputs.filter((output) => output.deleted).map((output) => output.path));
  return task.inputs.filter((input) => !deleted.has(input) && !isPresent(root, input));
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
