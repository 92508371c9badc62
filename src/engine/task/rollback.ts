import fs from 'node:fs';
import path from 'node:path';
import { isInJournals } from '../../core/run-names.js';
import { digest } from '../../core/schedule/fingerprint.js';
import type { Task } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import { covers } from '../../support/globs.js';
import { workBetween } from '../../workspace/authorship.js';
import type { Change } from '../../workspace/change-set.js';
import type { Snapshot, SnapshotScope } from '../../workspace/snapshot.js';
import { ancestorsOf } from '../../workspace/walk.js';
import type { WorkspaceChanges } from '../../workspace/workspace.js';
import { moveAside, removeEmptyFolder } from '../../workspace/write-files.js';
import type { Engine } from '../engine.js';
import { OLD_WAVES, readOldWave } from '../stores/migrate-snapshots.js';
import { forgetSnapshot, loadSnapshot, saveSnapshot } from '../stores/saved-snapshots.js';
import { pathsOf } from './inputs-and-outputs.js';
import { UNDONE } from './watch-changes.js';

/** A scored wave starts from a saved snapshot, so that it can be rolled back even after a kill. */

/** Called before a wave. A wave that was interrupted keeps the starting point that it has. */
export async function saveBest(engine: Engine, task: Task): Promise<void> {
  const { currentAttempt, attempts } = engine.run.stateOf(task.id);
  const last = currentAttempt ?? attempts.at(-1);
  if (last && !last.scored && (await loadBest(engine, task))) return;
  const snapshot = await (await engine.workspace()).snapshot(scopeOf(engine, task));
  saveSnapshot(engine.runFolder, nameOf(task), { snapshot });
}

/** The files that a wave's body changed. With `rollsBack`, it undoes those changes, and what the wave's checks wrote. */
export async function endWave(engine: Engine, task: Task, rollsBack: boolean): Promise<string[]> {
  const workspace = await engine.workspace();
  const best = await loadBest(engine, task);
  if (!best) {
    throw new UserError(
      `The files from before ${task.id}'s wave are gone from ${engine.runFolder}, so the wave cannot be judged. Keep the task from removing that folder, and start over with --fresh.`,
    );
  }
  const scope = scopeOf(engine, task);
  const look = async (): Promise<[WorkspaceChanges, Change[]]> => {
    const changeSet = workspace.diff(best, await workspace.snapshot(scope));
    return [changeSet, changeSet.changes.filter(({ file }) => isPartOfWave(changeSet, file, scope.declared))];
  };

  const [changeSet, changes] = await look();
  if (rollsBack) {
    const aside = path.join(
      engine.runFolder,
      UNDONE,
      `${task.id}-${engine.run.stateOf(task.id).currentAttempt?.number}`,
    );
    await workspace.restore(changeSet, changes, aside);
    // With the old ignore rules back, the files that the new ones were hiding show.
    if (changes.some(({ file }) => file.endsWith('.gitignore'))) await workspace.restore(...(await look()), aside);
    await removeInstalled(changeSet, aside);
  }
  return workBetween(changeSet).flatMap(({ file }) => (isPartOfWave(changeSet, file, scope.declared) ? file : []));
}

export function forgetBest({ runFolder }: Engine, task: Task): void {
  forgetSnapshot(runFolder, nameOf(task));
  fs.rmSync(path.join(runFolder, OLD_WAVES, task.id), { recursive: true, force: true });
}

/** Snapshots do not enter a dependency folder. One that the wave installed goes whole, unless git ignores it. */
async function removeInstalled({ top, form, before, after }: WorkspaceChanges, aside: string): Promise<void> {
  const installed = [...after.skipped].flatMap(([folder, reason]) =>
    reason === 'dependencies' && !before.skipped.has(folder) && !before.folders.has(folder) ? folder : [],
  );
  const ignored = await form.ignoredAmong(installed.map((folder) => `${folder}/`));
  for (const folder of installed.filter((each) => !ignored.has(`${each}/`))) {
    moveAside(top, folder, aside);
    for (const parent of ancestorsOf(folder).reverse()) if (!before.folders.has(parent)) removeEmptyFolder(top, parent);
  }
}

/** Ignored folders, which hold builds and caches, are left as they are unless the task declares them. */
function isPartOfWave({ before, after }: WorkspaceChanges, file: string, declared: string[]): boolean {
  if (isInJournals(file)) return false;
  const isInIgnoredFolder = [before, after].some(({ folders }) => folders.get(path.posix.dirname(file))?.isIgnored);
  return !isInIgnoredFolder || declared.some((pattern) => covers(pattern, file));
}

async function loadBest(engine: Engine, task: Task): Promise<Snapshot | undefined> {
  return (
    loadSnapshot(engine.runFolder, nameOf(task)) ?? readOldWave(await engine.workspace(), engine.runFolder, task.id)
  )?.snapshot;
}

function scopeOf(engine: Engine, task: Task): SnapshotScope & { declared: string[] } {
  return { declared: pathsOf(engine, task), isForRollback: true };
}

function nameOf(task: Task): string {
  return `wave-${digest(task.id)}`;
}
