import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import type { Trees } from '../../core/journal/events.js';
import type { Git } from './git.js';
import type { Entry } from './index-entries.js';

export interface NewCommit {
  tree: string;
  parents: string[];
  message?: string;
  /** In milliseconds. The same work always makes the same commit, so that planning twice changes nothing. */
  at?: number;
}

/** An entry with this name stands for the empty folder that holds it, which git could not store. */
export const EMPTY_FOLDER = '.baton-empty-folder';

export function commit(git: Git, { tree, parents, message = 'Baton', at = 0 }: NewCommit): Promise<string> {
  const date = `@${Math.floor(at / 1000)} +0000`;
  const args = ['commit-tree', '--no-gpg-sign', ...[...new Set(parents)].flatMap((parent) => ['-p', parent]), tree];
  return git.runOnce(args, { input: `${message}\n`, env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}

export function treeOf(git: Git, revision: string): Promise<string> {
  const args = ['rev-parse', `${revision}^{tree}`];
  return /^[0-9a-f]{40,}$/.test(revision) ? git.runOnce(args) : git.run(args);
}

/** A tree that holds other trees, so that one commit can carry them all. */
export function treeOfTrees(git: Git, trees: string[]): Promise<string> {
  return git.run(['mktree'], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join('') });
}

export async function treesOf(git: Git, revision: string): Promise<Trees> {
  const files = await treeOf(git, revision);
  return { files, carried: emptyTreeLike(files) };
}

/** The id of the empty tree, in the hash that another id of the repository has. Git knows it without storing it. */
export function emptyTreeLike(id: string): string {
  return createHash(id.length === 64 ? 'sha256' : 'sha1')
    .update('tree 0\0')
    .digest('hex');
}

export async function pathsIn(git: Git, { files, carried }: Trees): Promise<string[]> {
  const list = (tree: string): Promise<string[]> => git.list(['ls-tree', '-r', '-t', '-z', '--name-only', tree]);
  return [...(await list(files)), ...(carried === emptyTreeLike(carried) ? [] : await list(carried))];
}

/** A path that differs between two trees. On a side that lacks the path, the mode and the id are all zeros. */
export type TreeChange = Record<'before' | 'after', Entry>;

/** `from` and `to` are the ids of trees or commits. */
export async function changesBetween(git: Git, from: string, to: string): Promise<Map<string, TreeChange>> {
  // A plan asks about the same two trees for each of its judgements.
  const args = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none', from, to];
  const fields = from === to ? [] : (await git.runOnce(args)).split('\0').slice(0, -1);
  const changes = new Map<string, TreeChange>();
  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode = '', mode = '', oldId = '', id = ''] = fields[index]?.slice(1).split(' ') ?? [];
    changes.set(fields[index + 1] ?? '', { before: { mode: oldMode, id: oldId }, after: { mode, id } });
  }
  return changes;
}

/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
export async function patchBetween(git: Git, from: string, to: string, limit: number): Promise<string> {
  if (from === to) return '';
  // Whoever applied the patch would get the marker of an empty folder as a real file.
  const range = [from, to, '--', `:(top,exclude,glob)**/${EMPTY_FOLDER}`];
  const patch = await git.maybe(['diff-tree', '-p', '--binary', '--no-ext-diff', '--no-textconv', ...range]);
  if (patch === '') return '';
  if (patch !== undefined && patch.length <= limit) return `${patch}\n`;
  const summary = await git.run(['diff-tree', '--stat=120', '--stat-count=200', ...range]);
  return `The patch is too long to keep. It changes:\n${summary}\n`;
}

export interface TreeFile {
  file: string;
  mode?: string;
  bytes: Buffer;
}

/** The regular files of a tree that are at or under these paths. */
export async function filesIn(git: Git, tree: string, paths: string[]): Promise<TreeFile[]> {
  const listed =
    paths.length > 0 ? await git.list(['--literal-pathspecs', 'ls-tree', '-r', '-z', tree, '--', ...paths]) : [];
  const entries = listed.map((entry) => /^(100\d+) blob (\w+)\t(.*)$/s.exec(entry)).filter((match) => match !== null);
  const blobs = await git.readBlobs(entries.map(([, , object = '']) => object));
  return entries.map(([, mode, , file = ''], index) => ({ file, mode, bytes: blobs[index] ?? Buffer.alloc(0) }));
}

/** The tree with these files written, or with no bytes, removed. It needs no checkout. */
export async function withFiles(
  git: Git,
  tree: string,
  files: (Omit<TreeFile, 'bytes'> & { bytes?: Buffer })[],
): Promise<string> {
  const entries: string[] = [];
  for (const { file, mode = '100644', bytes } of files) {
    const object = bytes && (await git.run(['hash-object', '-w', '--stdin'], { input: Readable.from([bytes]) }));
    entries.push(object ? `${mode} ${object}\t${file}` : `0 ${'0'.repeat(tree.length)}\t${file}`);
  }
  return entries.length > 0 ? withEntries(git, tree, entries) : tree;
}

/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
export async function withEntries(git: Git, tree: string, entries: string[]): Promise<string> {
  const index = path.join(await git.commonFolder(), `baton-index-${process.pid}`);
  const indexed = git.with({ GIT_INDEX_FILE: index });
  try {
    await indexed.run(['read-tree', tree]);
    await indexed.run(['update-index', '-z', '--index-info'], { input: entries.map((entry) => `${entry}\0`).join('') });
    return await indexed.run(['write-tree']);
  } finally {
    fs.rmSync(index, { force: true });
  }
}
