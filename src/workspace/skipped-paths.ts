import fs from 'node:fs';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { CACHES, FIXTURES, INSTALLED } from './caches.js';
import type { WorkspaceForm } from './forms.js';
import type { SkipReason, SnapshotScope } from './snapshot.js';
import { spellsOut } from './walk.js';

/** The one rule for what a snapshot leaves out. A tracked file is never left out. */

/** Of Baton's own folder, only each task's `exec` folder is work. These are the folders on the way to it. */
const TOWARDS_EXEC = /(?:^|\/)\.converge\/journal(?:\/[^/]+(?:\/tasks(?:\/.+)?)?)?$/;
const IN_EXEC = /(?:^|\/)\.converge\/journal\/[^/]+\/tasks\/.+\/exec(?:\/|$)/;
const ATTEMPTS = /\/tasks\/.+\/attempts$/;
/** Claude Code keeps whole checkouts here, in which a person may be working. */
const OTHER_CHECKOUTS = /(?:^|\/)\.claude\/worktrees$/;

export function isFileSkipped(file: string, form: WorkspaceForm, { declared = [] }: SnapshotScope = {}): boolean {
  if (form.isTracked(file)) return false;
  if (isInJournals(file)) return !IN_EXEC.test(file);
  const name = path.posix.basename(file);
  return CACHES.has(name) && !spellsOut(declared, name);
}

/** Why a folder is not entered. A dependency folder is skipped only if it `isInstalled` or ignored, which the caller asks. */
export function whySkipFolder(
  folder: string,
  isDependencyName: boolean,
  form: WorkspaceForm,
  { declared = [], protection }: SnapshotScope,
): SkipReason | undefined {
  if (form.isTracked(folder) || IN_EXEC.test(folder)) return undefined;
  if (isInJournals(folder)) {
    if (!TOWARDS_EXEC.test(folder)) return 'unrelated';
    return ATTEMPTS.test(folder) ? 'attempts' : undefined;
  }
  if (OTHER_CHECKOUTS.test(folder)) return 'unrelated';

  const name = path.posix.basename(folder);
  const isCache = CACHES.has(name);
  if (!isCache && !isDependencyName) return undefined;
  if (spellsOut([...declared, ...(protection?.patterns ?? [])], name)) return undefined;
  if (isCache) return 'cache';
  // With no repository, nothing tells a protected `tests/venv` from an installed one.
  return !form.git && protection?.forbids(folder) ? undefined : 'dependencies';
}

/** Whether a dependency folder is surely one. In a protected folder it is watched, since it could shadow what the tests import. */
export function isInstalled(top: string, folder: string, { protection }: SnapshotScope): boolean {
  if (protection?.forbids(folder) || FIXTURES.test(folder)) return false;
  return INSTALLED.has(path.posix.basename(folder)) || fs.existsSync(path.join(top, folder, 'pyvenv.cfg'));
}
