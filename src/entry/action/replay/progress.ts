import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Replay } from '../../../engine/engine.js';
import type { Exports } from '../../../engine/setup/command-files.js';
import { tryRead } from '../../../support/files.js';
import { taskEnvironment } from '../task-environment.js';

/** In the runner's temporary folder, which is emptied for each job. It exists if the job has begun a replay. */
export const PROGRESS_FOLDER = 'baton-replay';

/** The environment `before` and `after` the steps, the index of the step that was `reached`, and why a `service` failed. */
export type ProgressFile = 'before' | 'after' | 'reached' | 'service';

type Env = NodeJS.ProcessEnv;

const DIFFERS_BY_STEP = /^(?:_|PATH|GITHUB_.*)$/;

export function progressFolder(env: Env = process.env): string {
  return path.join(env.RUNNER_TEMP ?? os.tmpdir(), PROGRESS_FOLDER);
}

/** How the job's earlier steps replayed the recipe, and `env` without what they exported. */
export function readReplay(env: Env): { env: Env; replay?: Replay } {
  const folder = progressFolder(env);
  if (!fs.existsSync(folder)) return { env };
  const read = (file: ProgressFile): string | undefined =>
    tryRead(() => fs.readFileSync(path.join(folder, file), 'utf8'));
  const [service, reached, beforeText, afterText] = [read('service'), read('reached'), read('before'), read('after')];
  if (service !== undefined) return { env, replay: { failed: 'service', problem: service } };
  if (beforeText === undefined || afterText === undefined)
    return { env, replay: reached ? { failed: 'step', index: Number(reached) } : { failed: 'download' } };

  const before = parseEnvironment(beforeText);
  const exports = exportsBetween(before, parseEnvironment(afterText));
  const restored: Env = { ...env, PATH: before.PATH };
  for (const [name, value] of Object.entries(exports.variables)) {
    if (env[name] === value) restored[name] = before[name];
  }
  return { env: restored, replay: { exports } };
}

export function exportsBetween(before: Env, after: Env): Exports {
  const changed = Object.entries(taskEnvironment(after)).flatMap(([name, value = '']) =>
    value === before[name] || DIFFERS_BY_STEP.test(name) ? [] : [[name, value] as const],
  );
  const variables = Object.fromEntries(changed);
  const [earlier = '', later = ''] = [before.PATH, after.PATH];
  if (!`${path.delimiter}${later}`.endsWith(`${path.delimiter}${earlier}`))
    return { variables: { ...variables, PATH: later }, folders: [] };
  const added = later.slice(0, later.length - earlier.length);
  return { variables, folders: added.split(path.delimiter).filter(Boolean) };
}

function parseEnvironment(text: string): Env {
  const pairs = text.split('\0').map((entry) => /^([^=]+)=(.*)$/s.exec(entry));
  return Object.fromEntries(pairs.flatMap((pair) => (pair ? [[pair[1], pair[2]]] : [])));
}
