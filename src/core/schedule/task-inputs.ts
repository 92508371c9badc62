import path from 'node:path';
import type { Task } from '../../playbook/model.js';
import { covers, normalisePath } from '../../support/globs.js';

const IN_SCRIPTS = /(?<![\w./-])(?:\.\/)?scripts\/[\w./@+-]*\w/g;
const EXECUTED =
  /(?<=(?:^|[\s;&|(])(?:bash|sh|node|python3?|ruby|perl|source) +["']?)[\w.][\w./@+-]*\.\w+|(?<=^|[;&|(] *)\.\/[\w./@+-]*\w/gm;

/**
 * The files whose contents decide whether a task must be done again: its inputs, and the project's scripts that it
 * names. A file that a check merely runs may be the work itself, so for checks only `scripts/` counts.
 */
export function readsOf({ inputs, outputs, body, checks }: Task): string[] {
  const script = body.kind === 'shell' ? body.script : '';
  const named = [
    ...(script.match(EXECUTED) ?? []),
    ...[script, ...checks.map(({ cmd }) => cmd)].flatMap((text) => text.match(IN_SCRIPTS) ?? []),
  ];
  const scripts = named.map(normalisePath).filter((file) => !outputs.some((output) => covers(output.path, file)));
  return [...new Set([...inputs, ...scripts])];
}

/** Whether the task reads any of `files`, which are paths from the top of the repository. */
export function readsAny(task: Task, project: string, files: string[]): boolean {
  return files.length > 0 && reachesAny(readsOf(task), project, files);
}

/** Whether a change to `files` reaches any of the project's `patterns`. A submodule that has moved shows only as its folder. */
export function reachesAny(patterns: string[], project: string, files: string[]): boolean {
  return patterns
    .map((pattern) => path.posix.join(project, pattern))
    .some((pattern) => files.some((file) => covers(pattern, file) || pattern.startsWith(`${file}/`)));
}
