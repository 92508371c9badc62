import path from 'node:path';
import type { Evidence } from '../../core/journal/events.js';
import { holds, succeeded } from '../../core/journal/evidence.js';
import { missingCommand } from '../../core/schedule/missing-command.js';
import type { Engine } from '../engine.js';
import type { CheckCache } from '../task/checks.js';
import { UNDONE } from '../task/watch-changes.js';

/** The results of one tree: those of the first try, and of each try after a failure. */
export type Tries = [first: CheckCache, second: CheckCache, third: CheckCache];

export function newTries(): Tries {
  return [new Map(), new Map(), new Map()];
}

/** Runs checks that held before. If they fail and then hold twice in a row, they hold, and are marked as flaky. */
export async function withReruns(
  engine: Engine,
  [firstCache, ...laterCaches]: Tries,
  gather: (cache: CheckCache) => Promise<Evidence>,
): Promise<Evidence> {
  const undoWrites = await undoer(engine);
  const first = await gather(firstCache);
  const cannotRun = first.checks.some((check) => missingCommand(engine.run.playbook, check));
  if (holds(first)) return first;
  await undoWrites();
  if (first.outputs.length > 0 || cannotRun) return first;

  let last = first;
  for (const cache of laterCaches) {
    last = await undoingWrites(engine, () => gather(cache));
    if (!holds(last)) return first;
  }
  const checks = last.checks.map((check, index) => {
    const { code, timedOut, output, ms } = first.checks[index] ?? check;
    const failure = { code, timedOut, output, ms };
    return succeeded(failure) ? check : { ...check, flaky: failure };
  });
  return { ...last, checks };
}

export async function undoingWrites(engine: Engine, gather: () => Promise<Evidence>): Promise<Evidence> {
  const undoWrites = await undoer(engine);
  const evidence = await gather();
  await undoWrites();
  return evidence;
}

/** A check that fails on a fresh clone, and holds on what its own first try wrote, is no flake. The user's folder is left alone. */
async function undoer(engine: Engine): Promise<() => Promise<void>> {
  if (engine.job === undefined || !engine.run.state.agentRan) return async () => {};
  const workspace = await engine.workspace();
  const before = await workspace.snapshot();
  return async () => {
    const changeSet = workspace.diff(before, await workspace.snapshot());
    await workspace.restore(changeSet, changeSet.changes, path.join(engine.runFolder, UNDONE, 'reruns'));
  };
}
