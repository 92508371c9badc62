import fs from 'node:fs';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { hasCode } from '../support/errors.js';
import { decodeNames, encodeNames } from '../support/file-names.js';
import { covers } from '../support/globs.js';
import { inheritAuthors } from './authorship.js';
import { hasCacheName, isInCache } from './caches.js';
import type { ContentStore } from './content-store.js';
import type { WorkspaceForm } from './forms.js';
import { isFileSkipped, isInstalled, whySkipFolder } from './skipped-paths.js';
import { emptySnapshot, type FileState, isLink, isRegularFile, type Snapshot, type SnapshotScope } from './snapshot.js';
import { DEPENDENCY_FOLDER, LARGE_FILE_BYTES, stampOf } from './walk.js';

/** A larger file is known by its stamp alone, unless the scope asks for it. */
const LARGEST_READ = 4 * 1024 * 1024;
const LARGEST_READ_ON_REQUEST = 1024 * 1024 * 1024;
/** The coarsest clock among common file systems. */
const CLOCK_TICK_MS = 2_000;

interface Sources {
  top: string;
  form: WorkspaceForm;
  contents: ContentStore;
  /** What has not changed since this snapshot is not read again. */
  previous: Snapshot;
}

export async function takeSnapshot(sources: Sources, scope: SnapshotScope): Promise<Snapshot> {
  const snapshot = await listFiles(sources, scope);
  await markIgnored(sources, scope, snapshot);
  readContents(sources, scope, snapshot);
  await readHeads(sources, snapshot);
  inheritAuthors(sources.previous, snapshot);
  return snapshot;
}

async function readHeads({ top, form }: Sources, { folders }: Snapshot): Promise<void> {
  for (const [folder, state] of form.git ? folders : []) {
    if (!state.isRepository || state.isIgnored) continue;
    state.head = await (await import('./git/inner-repositories.js')).headOf(path.join(top, folder));
  }
}

async function listFiles({ top, form, previous }: Sources, scope: SnapshotScope): Promise<Snapshot> {
  const snapshot = emptySnapshot();
  for (let folders = ['']; folders.length > 0; ) {
    const undecided: string[] = [];
    for (const folder of folders) {
      const entries = unlessUnreadable(() => readFolder(path.join(top, folder))) ?? [];
      const isRepository = entries.some(({ name }) => name === '.git');
      if (folder) snapshot.folders.set(folder, { isEmpty: entries.length === 0, isIgnored: false, isRepository });

      for (const entry of entries.filter(({ name }) => name !== '.git')) {
        const file = folder ? `${folder}/${entry.name}` : entry.name;
        if (!entry.isFolder) {
          const state = isFileSkipped(file, form, scope)
            ? undefined
            : unlessUnreadable(() => stateOf(path.join(top, file)));
          if (state) snapshot.files.set(file, state);
          continue;
        }
        // Earlier decisions stand, so that a new ignore rule can neither hide a folder nor make all of it look new.
        const isNew = !previous.folders.has(file);
        const reason = whySkipFolder(file, isNew && DEPENDENCY_FOLDER.test(entry.name), form, scope);
        if (!reason) folders.push(file);
        else if (reason === 'dependencies' && !previous.skipped.has(file) && !isInstalled(top, file, scope))
          undecided.push(file);
        else snapshot.skipped.set(file, reason);
      }
    }
    const ignored = await form.ignoredAmong(undecided.map((folder) => `${folder}/`));
    for (const folder of ignored) snapshot.skipped.set(folder.slice(0, -1), 'dependencies');
    folders = undecided.filter((folder) => !snapshot.skipped.has(folder));
  }
  return snapshot;
}

function readFolder(folder: string): { name: string; isFolder: boolean }[] {
  return fs
    .readdirSync(encodeNames(folder), { withFileTypes: true, encoding: 'buffer' })
    .map((entry) => ({ name: decodeNames(entry.name), isFolder: entry.isDirectory() }));
}

function stateOf(file: string): FileState {
  const stats = fs.lstatSync(encodeNames(file), { bigint: true });
  return {
    mode: Number(stats.mode),
    size: Number(stats.size),
    stamp: stampOf(stats),
    isStampReliable: stats.size <= LARGE_FILE_BYTES && Date.now() - Number(stats.ctimeMs) > CLOCK_TICK_MS,
    isIgnored: false,
  };
}

/** Git is asked only about new paths, unless an ignore file has changed. A cache counts as ignored. */
async function markIgnored(
  { form, previous }: Sources,
  { declared = [] }: SnapshotScope,
  snapshot: Snapshot,
): Promise<void> {
  const ignoreFiles = ({ files }: Snapshot): string =>
    [...files].flatMap(([file, { stamp }]) => (file.endsWith('.gitignore') ? file + stamp : [])).join();
  const known = ignoreFiles(previous) === ignoreFiles(snapshot) ? previous : emptySnapshot();

  const unknown = new Map<string, { isIgnored: boolean }>();
  for (const [kind, suffix] of [
    ['files', ''],
    ['folders', '/'],
  ] as const) {
    for (const [file, state] of snapshot[kind]) {
      if (form.isTracked(file)) continue;
      // Whether a path is a cache depends on the scope, so no earlier answer holds.
      const isIgnored =
        isInJournals(file) ||
        (hasCacheName(file) ? isInCache(file, form, declared) || undefined : known[kind].get(file)?.isIgnored);
      if (isIgnored === undefined) unknown.set(file + suffix, state);
      else state.isIgnored = isIgnored;
    }
  }
  const ignored = await form.ignoredAmong([...unknown.keys()]);
  for (const [file, state] of unknown) state.isIgnored = ignored.has(file);
}

function readContents({ top, contents, previous }: Sources, scope: SnapshotScope, snapshot: Snapshot): void {
  const { declared = [], protection, isForRollback } = scope;
  const known = contents.isWiped ? emptySnapshot() : previous;

  for (const [file, state] of snapshot.files) {
    const before = known.files.get(file);
    const isProtected = protection?.forbids(file) ?? false;
    if (
      before?.id &&
      before.isStampReliable &&
      before.stamp === state.stamp &&
      (!isProtected || contents.isPinned(before.id))
    ) {
      state.id = before.id;
      continue;
    }
    const isSmall = state.size <= LARGEST_READ;
    const isDeclared = (): boolean => declared.some((pattern) => covers(pattern, file));
    const isWanted =
      isProtected ||
      (isSmall && (!state.isIgnored || isInJournals(file) || isDeclared())) ||
      // An ignored file that a task rewrites is read from then on, to tell new content from the same again.
      (isSmall && before !== undefined && (before.id !== undefined || before.stamp !== state.stamp)) ||
      (isForRollback && (!snapshot.folders.get(path.posix.dirname(file))?.isIgnored || isDeclared()));
    const content = isWanted && state.size <= LARGEST_READ_ON_REQUEST ? readContent(top, file, state) : undefined;
    if (content) state.id = isProtected ? contents.pin(content) : contents.add(content);
  }
}

/** A file's bytes, or the target of a link. Undefined for a pipe or a socket, where reading could wait for ever. */
export function readContent(top: string, file: string, state: FileState): Buffer | undefined {
  const absolute = encodeNames(path.join(top, file));
  if (isLink(state)) return unlessUnreadable(() => fs.readlinkSync(absolute, 'buffer'));
  return isRegularFile(state) ? unlessUnreadable(() => fs.readFileSync(absolute)) : undefined;
}

/** Another task may remove or replace a path at any moment, and some paths are another user's. Other errors are real. */
function unlessUnreadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'EINVAL', 'EACCES', 'EPERM')) return undefined;
    throw error;
  }
}
