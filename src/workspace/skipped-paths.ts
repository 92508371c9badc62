import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import type { WorkspaceForm } from './forms.js';
import type { SkipReason, SnapshotScope } from './snapshot.js';
import { spellsOut } from './walk.js';

/** The one rule for what a snapshot leaves out. A tracked file is never left out. */

const CACHE = /^(?:__pycache__|\.pytest_cache|\.DS_Store)$/;
/** Of Baton's own folder, only each task's `exec` folder is work. These are the folders on the way to it. */
const TOWARDS_EXEC = /(?:^|\/)\.converge\/journal(?:\/[^/]+(?:\/tasks(?:\/.+)?)?)?$/;
const IN_EXEC = /(?:^|\/)\.converge\/journal\/[^/]+\/tasks\/.+\/exec(?:\/|$)/;
const ATTEMPTS = /\/tasks\/.+\/attempts$/;
/** Claude Code keeps whole checkouts here, in which a person may be working. */
const OTHER_CHECKOUTS = /(?:^|\/)\.claude\/worktrees$/;

export function isFileSkipped(file: string, form: WorkspaceForm): boolean {
  if (form.isTracked(file)) return false;
  return isInJournals(file) ? !IN_EXEC.test(file) : CACHE.test(path.posix.basename(file));
}

/** Why a folder is not entered. A dependency folder is skipped only if it is also ignored, which the caller asks. */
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
  const isCache = CACHE.test(name);
  if (!isCache && !isDependencyName) return undefined;
  if (spellsOut([...declared, ...(protection?.patterns ?? [])], name)) return undefined;
  if (isCache) return 'cache';
  // With no repository, nothing tells a protected `tests/venv` from an installed one.
  return !form.git && protection?.forbids(folder) ? undefined : 'dependencies';
}
