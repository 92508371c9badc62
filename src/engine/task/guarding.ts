import fs from 'node:fs';
import path from 'node:path';
import { JOURNALS } from '../../core/run-names.js';
import type { Task } from '../../playbook/model.js';
import { tryRead } from '../../support/files.js';
import { covers } from '../../support/globs.js';
import { readText } from '../../support/read-text.js';
import { secretsIn } from '../../support/secrets/find.js';
import { Redactor } from '../../support/secrets/redactor.js';
import { listSome } from '../../support/text.js';
import type { Difference } from '../../workspace/baseline.js';
import { exemptions, involvesAgent, ownPatterns, protectedPatterns } from '../../workspace/protected-paths.js';
import { DEPENDENCY_FOLDER, walk } from '../../workspace/walk.js';
import type { Engine } from '../engine.js';

const LARGEST_SEARCHED = 64 * 1024 * 1024;
/** File times come from a coarser clock. */
const CLOCK_SLACK_MS = 50;
const LITTER = /(?:^|\/)(?:\.DS_Store|\.pytest_cache\/.*)$/;

/**
 * Runs something that an agent has a hand in, and then undoes its changes to protected files. `violations` leaves out
 * files that git ignores, which are mostly what tools drop as they run.
 */
export async function guarded<Result>(
  engine: Engine,
  task: Task,
  action: () => Promise<Result>,
): Promise<{ result: Result; violations: Difference[] }> {
  const { run, top, root, policy } = engine;

  const project = path.relative(top, root) || '.';
  const patterns = involvesAgent(run, task)
    ? [...protectedPatterns(run, project, policy.protect), ...ownPatterns(run, task, project)]
    : [];
  // Asked before any agent has had the chance to commit.
  if (patterns.length > 0 && !engine.redactor.isIdle) await engine.startCommit();
  const stop = engine.guard.watch({ patterns, exempt: exemptions(run, task, project) });
  let undone: Difference[] = [];
  const result = await action().finally(() => {
    const found = stop();
    if (patterns.length > 0) undone = found;
  });
  const ignored = await ignoredAmong(
    top,
    undone.map(({ file }) => file),
  );
  return { result, violations: undone.filter(({ file }) => !ignored.has(file) && !LITTER.test(file)) };
}

export function describeViolations(violations: Difference[]): string | undefined {
  if (violations.length === 0) return undefined;
  const files = listSome(
    violations.map(({ file, how }) => `${file} (${how})`),
    10,
  );
  return `it touched protected files, which was undone: ${files}. Do the task without changing them`;
}

export function describeLeak({ root, top, env }: Engine, files: string[]): string | undefined {
  if (files.length === 0) return undefined;
  const text = files
    .flatMap((file) => [root, top].map((folder) => tryRead(() => readText(path.join(folder, file)))))
    .join();
  const names = Object.keys(env).filter((name) => new Redactor(secretsIn({ [name]: env[name] })).finds(text));
  return `its change was refused, because it puts a secret in ${listSome(files)}${names.length > 0 ? ` (the value of ${listSome(names)})` : ''}. Take it out`;
}

/** The files written since `since`, and those `suspected` already, that hold a secret. Ignored ones count only as outputs. */
export async function taintedFiles(engine: Engine, task: Task, since: number, suspected: string[]): Promise<string[]> {
  const { root, redactor } = engine;
  if (redactor.isIdle || !involvesAgent(engine.run, task)) return [];
  const isTainted = (file: string): boolean => {
    const absolute = path.join(root, file);
    const stats = fs.lstatSync(absolute);
    if (
      stats.ctimeMs < since - CLOCK_SLACK_MS &&
      !suspected.includes(redactor.redact(file)) &&
      !task.outputs.some((output) => output.path === file)
    )
      return false;
    const text = stats.isSymbolicLink()
      ? fs.readlinkSync(absolute)
      : stats.isFile() && stats.size <= LARGEST_SEARCHED
        ? fs.readFileSync(absolute, 'utf8')
        : '';
    return redactor.finds(`${file}\0${text}`);
  };

  const files = walk(root, (folder, name) => folder !== JOURNALS && !DEPENDENCY_FOLDER.test(name));
  const found = [...files].filter((file) => tryRead(() => isTainted(file)));
  const ignored = await ignoredAmong(root, found);
  const counted = found.filter(
    (file) => !ignored.has(file) || task.outputs.some((output) => covers(output.path, file)),
  );
  if (counted.length === 0) return [];
  const { isNewSecret } = await import('../../workspace/leaks.js');
  const verdicts = await Promise.all(
    counted.map(
      async (file) => suspected.includes(file) || isNewSecret(root, file, await engine.startCommit(), redactor),
    ),
  );
  return counted.filter((_, index) => verdicts[index]);
}

async function ignoredAmong(folder: string, files: string[]): Promise<Set<string>> {
  if (files.length === 0) return new Set();
  const { Git } = await import('../../workspace/git/git.js');
  const listed = await new Git(folder).maybe(['check-ignore', '-z', '--stdin'], { input: files.join('\0') });
  return new Set(listed?.split('\0'));
}
