import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { withFolder } from '../../support/files.js';
import { type Git, GitError } from './git.js';
import { readIndex } from './index-entries.js';
import { requireLfs, withLfsFilter } from './lfs-filter.js';
import { type LfsPointer, POINTER_LIMIT, parsePointer } from './lfs-pointer.js';
import { LfsStore } from './lfs-store.js';

/** Some work: what the commits or trees `tips` hold, and the `known` commits do not. */
export interface Revisions {
  tips: string[];
  known: string[];
}

/** A bundle holds only pointers. Each object travels beside it, in a file with this name. */
export const LFS_OBJECT_FILE = /^([0-9a-f]{64})\.lfs$/;

/** Keeps a command line short. Old versions of git-lfs do not read object ids from standard input. */
const OBJECTS_PER_PUSH = 500;

/** Copies the objects that the work adds into `folder`, and returns how many there are. */
export async function exportLfsObjects(git: Git, folder: string, work: Revisions): Promise<number> {
  const store = await LfsStore.of(git);
  const objects = await storedObjects(git, work);
  for (const { oid } of objects)
    fs.copyFileSync(store.pathOf(oid), path.join(folder, `${oid}.lfs`), fs.constants.COPYFILE_FICLONE);
  return objects.length;
}

/** Takes in the objects in `folder`. Throws a `GitError` for an object whose content does not have its id. */
export async function importLfsObjects(git: Git, folder: string): Promise<void> {
  for (const name of fs.readdirSync(folder)) {
    const [, oid] = LFS_OBJECT_FILE.exec(name) ?? [];
    if (!oid) continue;
    const hash = createHash('sha256');
    await pipeline(fs.createReadStream(path.join(folder, name)), hash);
    if (hash.digest('hex') !== oid) throw new GitError(`the Git LFS object ${oid} has some other content`);
    (await LfsStore.of(git)).add(oid, path.join(folder, name));
  }
}

/** The LFS files in the trees `tips` that are new, and have no object of the size that their pointers state. */
export async function filesWithoutLfsObject(git: Git, work: Revisions): Promise<string[]> {
  const store = await LfsStore.of(git);
  const lacking = new Set([...(await newPointers(git, work))].flatMap(([blob, each]) => (store.has(each) ? [] : blob)));
  if (lacking.size === 0) return [];

  // Text that looks like a pointer, such as a test's fixture, is a pointer only where the attributes say so.
  const files = new Set<string>();
  for (const tree of new Set(work.tips)) {
    await withFolder(await git.commonFolder(), async (folder) => {
      const indexed = git.with({ GIT_INDEX_FILE: path.join(folder, 'index') });
      await indexed.run(['read-tree', tree]);
      const input = [...(await readIndex(indexed))]
        .map(([file, { id }]) => (lacking.has(id) ? `${file}\0` : ''))
        .join('');
      const answers = await indexed.run(['check-attr', '--cached', '-z', '--stdin', 'filter'], { input });
      for (const [, file = '', filter] of answers.matchAll(/([^\0]+)\0filter\0([^\0]*)\0/g))
        if (filter === 'lfs') files.add(file);
    });
  }
  return [...files];
}

/** Uploads the objects that the work adds. GitHub refuses a push that names an object which it does not have. */
export async function pushLfsObjects(git: Git, work: Revisions): Promise<void> {
  const oids = (await storedObjects(git, work)).map(({ oid }) => oid);
  if (oids.length === 0) return;
  await requireLfs(git, 'The work has files in Git LFS').catch((error) => {
    throw new GitError(error.message);
  });
  for (let start = 0; start < oids.length; start += OBJECTS_PER_PUSH)
    await withLfsFilter(git).run([
      'lfs',
      'push',
      '--object-id',
      'origin',
      ...oids.slice(start, start + OBJECTS_PER_PUSH),
    ]);
}

/** The same for a local run, whose objects go to the store of the user's repository. */
export async function copyLfsObjects(git: Git, user: Git, work: Revisions): Promise<void> {
  const objects = await storedObjects(git, work);
  if (objects.length > 0) (await LfsStore.ofUser(user)).takeFrom(await LfsStore.of(git), objects);
}

/** The objects that the work adds. One that the job lacks came with a person's commit, so the remote has it. */
export async function storedObjects(git: Git, work: Revisions): Promise<LfsPointer[]> {
  const store = await LfsStore.of(git);
  const pointers = store.exists ? [...(await newPointers(git, work)).values()] : [];
  return [...new Map(pointers.filter((each) => store.has(each)).map((each) => [each.oid, each])).values()];
}

/** The pointers among the work's blobs, by blob. Like git-lfs before a push, it goes by their content. */
async function newPointers(git: Git, { tips, known }: Revisions): Promise<Map<string, LfsPointer>> {
  if (tips.length === 0) return new Map();
  const revisions = [...tips, ...known.flatMap((commit) => [`^${commit}`, `^${commit}^{tree}`])];
  const filters = ['--filter=object:type=blob', `--filter=blob:limit=${POINTER_LIMIT}`, '--filter-provided-objects'];
  const listed = await git.run(['rev-list', '--objects', '--no-object-names', ...filters, '--stdin'], {
    input: revisions.map((revision) => `${revision}\n`).join(''),
  });
  const blobs = listed.split('\n').filter(Boolean);
  const pointers = (await git.readBlobs(blobs)).map(parsePointer);
  return new Map(blobs.flatMap((blob, index) => (pointers[index] ? [[blob, pointers[index]]] : [])));
}
