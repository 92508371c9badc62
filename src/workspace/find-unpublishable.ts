import path from 'node:path';
import { addTo } from '../support/collections.js';
import type { Sides } from './authorship.js';
import type { Change } from './change-set.js';
import type { WorkspaceForm } from './forms.js';
import { filtersOf } from './git/attributes.js';
import type { Git } from './git/git.js';
import { readGitmodules, remoteHas, uncommittedIn } from './git/inner-repositories.js';
import type { FolderState, Snapshot } from './snapshot.js';
import { LARGEST_PUBLISHED_BYTES, type Unpublishable } from './unpublishable.js';
import { ancestorsOf } from './walk.js';

/** A folder whose files git does not publish, because they belong to another repository. */
export interface InnerRepository extends FolderState {
  /** The commit that the tree records for it. Absent unless it is a submodule already. */
  recorded?: string;
  /** Its address in `.gitmodules`. */
  url?: string;
}

export function isSubmodule({ recorded, url }: InnerRepository): boolean {
  return recorded !== undefined || url !== undefined;
}

/** The outermost submodules and unignored repositories of the working tree, by folder. */
export async function innerRepositories(
  form: WorkspaceForm,
  { folders }: Snapshot,
): Promise<Map<string, InnerRepository>> {
  const candidates = [...folders].filter(
    ([folder, { isRepository, isIgnored }]) => (isRepository && !isIgnored) || form.submoduleCommit(folder),
  );
  const found = new Map<string, InnerRepository>();
  if (!form.git || candidates.length === 0) return found;

  const urls = await readGitmodules(form.git);
  for (const [folder, state] of candidates) {
    const inner = { ...state, recorded: form.submoduleCommit(folder), url: urls.get(folder) };
    // Git sees through a `.git` in a folder that holds tracked files. A submodule with neither a `.git` nor an address
    // has been made a plain folder.
    const isPlain = inner.recorded
      ? !inner.isRepository && !inner.url && !inner.isEmpty
      : !inner.url && form.isTracked(folder);
    if (!isPlain && !folderAround(folder, found)) found.set(folder, inner);
  }
  return found;
}

/** Which of some folders holds a path. */
export function folderAround(file: string, folders: Map<string, unknown>): string | undefined {
  return folders.size > 0 ? ancestorsOf(file).find((folder) => folders.has(folder)) : undefined;
}

/** What cannot be published among `changes`, and among the `earlier` paths if they are still that way. */
export async function findUnpublishable(
  form: WorkspaceForm,
  sides: Sides,
  changes: Change[],
  earlier: string[],
): Promise<Unpublishable[]> {
  const { git } = form;
  if (!git) return [];
  const { before, after } = sides;
  const repositories = await innerRepositories(form, after);
  const touched = new Set([...changes.map(({ file }) => file), ...earlier]);
  const touchedIn = new Map<string, string[]>();
  for (const file of touched) {
    const folder = folderAround(file, repositories);
    if (folder) addTo(touchedIn, folder, file);
  }

  const found: Unpublishable[] = [];
  for (const [folder, inner] of repositories) {
    const old = before.folders.get(folder);
    const isSuspect = earlier.includes(folder);
    const hasMoved = isSuspect || inner.head !== old?.head;
    const filesInside = (): string[] =>
      [...after.files].flatMap(([file, { isIgnored }]) => (!isIgnored && file.startsWith(`${folder}/`) ? file : []));

    const isNew = isSuspect || !old?.isRepository || old.isIgnored;
    const hasLostAddress =
      inner.recorded && !inner.url && inner.isRepository && (isSuspect || touched.has('.gitmodules'));
    if (hasLostAddress || (!isSubmodule(inner) && isNew)) {
      const files = filesInside();
      if (files.length > 0) found.push({ cause: 'repository', path: folder, files });
    } else if (!isSubmodule(inner) && hasMoved) {
      found.push({ cause: 'repository-edit', path: folder, files: touchedIn.get(folder) ?? [folder] });
    } else {
      const mayBeAdded = inner.url && !inner.recorded && touched.has('.gitmodules');
      if ((hasMoved || mayBeAdded) && !(await canBeCloned(git, folder, inner)))
        found.push({ cause: 'submodule-commit', path: folder, files: [] });
      const files = await editsIn(git, folder, inner, touchedIn.get(folder) ?? [], after);
      if (files.length > 0)
        found.push({ cause: isSubmodule(inner) ? 'submodule-edit' : 'repository-edit', path: folder, files });
    }
  }

  const large = [...after.files].flatMap(([file, { size, isIgnored }]) => {
    if (size <= LARGEST_PUBLISHED_BYTES || isIgnored || folderAround(file, repositories)) return [];
    // A file that was as large before is not this work's doing, unless it was out of git's sight.
    const old = before.files.get(file);
    const wasAsLarge = old && old.size > LARGEST_PUBLISHED_BYTES && !old.isIgnored;
    return !wasAsLarge || earlier.includes(file) ? file : [];
  });
  for (const file of await notInLfs(git, large)) found.push({ cause: 'size', path: file, files: [file] });
  return found;
}

/** The files that git would store whole. */
export async function notInLfs(git: Git, files: string[]): Promise<string[]> {
  const filters = await filtersOf(git, files);
  return files.filter((file) => filters.get(file) !== 'lfs');
}

async function canBeCloned(
  git: Git,
  folder: string,
  { isRepository, head, recorded, url }: InnerRepository,
): Promise<boolean> {
  if (!isRepository || (head && head === recorded)) return true;
  return head !== undefined && url !== undefined && remoteHas(path.join(git.top, folder), head, url, !recorded);
}

/** Those of the `touched` files that differ from the commit that the repository in `folder` has checked out. */
async function editsIn(
  git: Git,
  folder: string,
  { isRepository }: InnerRepository,
  touched: string[],
  { files }: Snapshot,
): Promise<string[]> {
  if (touched.length === 0) return [];
  const uncommitted = isRepository ? await uncommittedIn(path.join(git.top, folder)) : undefined;
  const differing =
    uncommitted?.map(({ file, isTracked }) => ({ file: `${folder}/${file}`, isTracked })) ??
    [...files.keys()].filter((file) => file.startsWith(`${folder}/`)).map((file) => ({ file, isTracked: false }));
  // Git names a repository further in by its folder.
  const paths = new Set(touched.flatMap((file) => [file, ...ancestorsOf(file)]));
  const isTouched = (file: string): boolean => paths.has(file) || paths.has(`${folder}/`);
  return differing
    .filter(({ file, isTracked }) => isTouched(file) && (isTracked || files.get(file)?.isIgnored === false))
    .map(({ file }) => file);
}
