import fs from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import { encodeNames } from '../../support/file-names.js';
import { tryRead } from '../../support/files.js';
import { clip, listSome } from '../../support/text.js';
import type { Git, GitResult } from './git.js';
import { installLfsFilter, withLfsFilter } from './lfs-filter.js';
import { type LfsPointer, POINTER_LIMIT, parsePointer } from './lfs-pointer.js';
import { LfsStore } from './lfs-store.js';
import { emptyTreeLike, withEntries } from './objects.js';

interface PointerFile extends LfsPointer {
  file: string;
  blob: string;
}

interface LfsScope {
  /** Only the files whose paths begin with this. */
  under?: string;
  /** For messages about a submodule: its path, with a final slash. */
  prefix?: string;
}

/** Isolated jobs share the user's store, so what one job has downloaded serves the next. */
const oneDownloadAtATime = pLimit(1);

/**
 * Gives contents to the LFS files of the index that are pointers on disk. Objects that cannot be had are a warning,
 * since no task may need them.
 */
export async function checkOutLfsFiles(checkout: Git, { under = '', prefix = '' }: LfsScope = {}): Promise<void> {
  await installLfsFilter(checkout);
  const git = withLfsFilter(checkout);
  const files = (await pointerFiles(git)).filter(({ file }) => file.startsWith(under));
  const store = await LfsStore.of(git);
  const problem = await oneDownloadAtATime(() => getObjects(git, store, files));

  const ready = files.filter((file) => store.has(file)).map(({ file }) => file);
  // Git leaves alone a file that it takes to be up to date, as a pointer is.
  for (const file of ready) fs.rmSync(encodeNames(path.join(git.top, file)));
  if (ready.length > 0) {
    await git
      .withSettings(['lfs.fetchinclude=', 'lfs.fetchexclude='])
      .run(['checkout-index', '--index', '-z', '--stdin'], {
        input: ready.map((file) => `${file}\0`).join(''),
        env: { GIT_LFS_SKIP_SMUDGE: '0' },
      });
  }

  const missing = files.filter((file) => !store.has(file)).map(({ file }) => prefix + file);
  if (problem === undefined || missing.length === 0) return;
  git.upstream.onWarning?.(
    `The Git LFS contents of ${listSome(missing)} cannot be downloaded, so tasks see pointers there. Check that "git lfs fetch" works, or list the paths under lfs.fetchexclude in .lfsconfig. ${clip(problem, 500)}`,
  );
}

/** A file that an earlier step has filled in or edited is not among them. */
async function pointerFiles(git: Git): Promise<PointerFile[]> {
  const entries = (await git.list(['ls-files', '--stage', '-z', '--', ':(attr:filter=lfs)'])).flatMap((entry) => {
    const [, blob, file] = /^100\d+ (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    const pointer = file && tryRead(() => readPointer(path.join(git.top, file)));
    return blob && file && pointer ? { ...pointer, file, blob } : [];
  });
  const committed = (await git.readBlobs(entries.map(({ blob }) => blob))).map(parsePointer);
  return entries.filter(({ oid }, index) => oid === committed[index]?.oid);
}

function readPointer(file: string): LfsPointer | undefined {
  const stats = fs.lstatSync(encodeNames(file));
  return stats.isFile() && stats.size < POINTER_LIMIT ? parsePointer(fs.readFileSync(encodeNames(file))) : undefined;
}

/** Puts the files' objects in `store`, from the user's store or else the server. Returns the problem, if there is one. */
async function getObjects(git: Git, store: LfsStore, files: PointerFile[]): Promise<string | undefined> {
  const { localCopy } = git.upstream;
  const takeLocal = async (): Promise<void> => localCopy && store.takeFrom(await LfsStore.ofUser(localCopy), files);
  if (files.some((file) => !store.has(file))) await takeLocal();
  const missing = files.filter((file) => !store.has(file));
  if (!missing[0] || /^(?:1|true|on|yes|t)$/i.test(process.env.GIT_LFS_SKIP_SMUDGE ?? '')) return undefined;

  // `git lfs fetch` takes a revision and no object ids, so it is given a tree of only the missing files.
  const entries = missing.map(({ file, blob }) => `100644 ${blob}\t${file}`);
  const tree = await withEntries(git, emptyTreeLike(missing[0].blob), entries);
  const { code, stderr } = localCopy
    ? await fetchAsUser(localCopy, tree, await git.pathOf('objects'))
    : await git.result(['lfs', 'fetch', 'origin', tree]);
  await takeLocal();
  return code === 0 ? undefined : stderr.trim();
}

/** Only the user's repository knows the real remote, and how to log in to it. `objects` holds the tree. */
async function fetchAsUser(user: Git, tree: string, objects: string): Promise<GitResult> {
  const remotes = (await user.run(['remote'])).split('\n');
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  if (!remote) return { code: 1, stdout: '', stderr: 'The repository has no remote.' };
  return user.result(['lfs', 'fetch', remote, tree], { env: { GIT_ALTERNATE_OBJECT_DIRECTORIES: objects } });
}
