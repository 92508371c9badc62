import fs from 'node:fs';
import path from 'node:path';
import type { Evidence, Unpublished } from '../../core/journal/events.js';
import { detailFailures } from '../../core/journal/evidence.js';
import { type IgnoredWrite, ignoredWritesOf } from '../../core/schedule/ignored-writes.js';
import { namesWord } from '../../core/schedule/missing-command.js';
import type { Engine } from '../engine.js';

const MOST_NAMED = 10;

/** Of the files without which checks failed, those that the failure names. If it names none, all of them. */
export function likelyNeeded(files: string[], failure: Evidence): string[] {
  const named = namedBy(failure, files);
  return named.length > 0 ? named : files;
}

/** Adds to a failure the agents' files that it needs. */
export function withNeededFiles(engine: Engine, failure: Evidence, writes: IgnoredWrite[]): Promise<Evidence> {
  const needed = new Set(
    likelyNeeded(
      writes.map((write) => write.path),
      failure,
    ),
  );
  return explain(
    engine,
    failure,
    writes.filter((write) => needed.has(write.path)),
  );
}

/** Adds to a failure the agents' ignored files that it names, and that were too large to reach the gate's job. */
export function withAbsentFiles(engine: Engine, failure: Evidence): Promise<Evidence> {
  if (engine.job === undefined) return Promise.resolve(failure);
  const absent = ignoredWritesOf(engine.run).filter(
    (write) => !fs.existsSync(path.join(engine.top, write.path)) && namedBy(failure, [write.path]).length > 0,
  );
  return explain(engine, failure, absent);
}

function namedBy(failure: Evidence, files: string[]): string[] {
  const text = detailFailures(failure);
  return files.filter((file) => text.includes(file) || namesWord(text, path.posix.parse(file).name));
}

async function explain(engine: Engine, failure: Evidence, writes: IgnoredWrite[]): Promise<Evidence> {
  if (writes.length === 0) return failure;
  const shown = writes.slice(0, MOST_NAMED);
  const rules = await ignoreRules(
    engine,
    shown.map((write) => write.path),
  );
  const unpublished = shown.map((write): Unpublished => {
    const isFolder = fs.statSync(path.join(engine.top, write.path), { throwIfNoEntry: false })?.isDirectory();
    const otherwise = isFolder
      ? 'is an empty folder, which git cannot store'
      : 'is in a cache, or was made by setup, so it is published only if an output names it';
    return { path: write.path, task: write.task, problem: rules.get(write.path) ?? otherwise };
  });
  return { ...failure, unpublished };
}

async function ignoreRules(engine: Engine, files: string[]): Promise<Map<string, string>> {
  const { git } = (await engine.workspace()).form;
  // A rule that ends in a slash matches a path that is not on the disk only if that path ends in one too.
  const asked = files.flatMap((file) => (fs.existsSync(path.join(engine.top, file)) ? [file] : [file, `${file}/`]));
  const input = asked.map((file) => `./${file}`).join('\0');
  const answer = await git?.result(['check-ignore', '--no-index', '--verbose', '-z', '--stdin'], { input });
  const matches = [...(answer?.stdout ?? '').matchAll(/([^\0]+)\0(\d+)\0([^\0]+)\0\.\/([^\0]+?)\/?\0/g)];
  return new Map(
    matches.map(([, source, line, rule, file = '']) => [file, `is ignored by the rule "${rule}" (${source}:${line})`]),
  );
}
