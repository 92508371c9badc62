import fs from 'node:fs';
import path from 'node:path';
import { JOURNALS } from '../core/run-names.js';
import { topOf } from '../support/files.js';
import { listSome } from '../support/text.js';
import type { Change } from '../workspace/change-set.js';
import { judgeChanges } from '../workspace/judge-changes.js';
import { Protection } from '../workspace/protection.js';
import { OLD_GUARD, readOldGuard } from './stores/migrate-snapshots.js';
import { lockHolder } from './stores/run-lock.js';
import { forgetSnapshot, loadSnapshot, openWorkspace } from './stores/saved-snapshots.js';
import { PROTECTED_SNAPSHOT, UNDONE } from './task/watch-changes.js';

/**
 * Undoes changes to protected files in the runs of a project that were killed while an agent worked. Until then the
 * playbook and the policy cannot be trusted, so this comes before they are read.
 */
export async function undoKilledAgents(root: string, warn: (message: string) => void): Promise<void> {
  const journals = path.join(root, JOURNALS);
  for (const name of fs.existsSync(journals) ? fs.readdirSync(journals) : []) {
    const folder = path.join(journals, name);
    if (!fs.statSync(folder).isDirectory() || lockHolder(folder)) continue;
    const undone = await undoIn(topOf(root), folder);
    if (undone.length === 0) continue;
    const kept = path.relative(root, path.join(folder, UNDONE));
    warn(
      `A run was killed while an agent worked, so changes to protected files since then were undone: ${listSome(undone.map(({ file }) => file))}. They are kept in ${kept}.`,
    );
  }
}

async function undoIn(top: string, folder: string): Promise<Change[]> {
  const saved = loadSnapshot(folder, PROTECTED_SNAPSHOT);
  if (!saved && !fs.existsSync(path.join(folder, OLD_GUARD))) return [];
  const workspace = await openWorkspace(top, folder);
  const { snapshot, protection: rules } = saved ?? (await readOldGuard(workspace, folder));
  const protection = rules && new Protection(top, rules);

  const changeSet = workspace.diff(snapshot, await workspace.snapshot({ protection }, snapshot));
  const { forbidden } = await judgeChanges(changeSet, { protection });
  const undone = await workspace.restore(changeSet, forbidden, path.join(folder, UNDONE, String(Date.now())));
  forgetSnapshot(folder, PROTECTED_SNAPSHOT);
  fs.rmSync(path.join(folder, OLD_GUARD), { force: true });
  return undone;
}
