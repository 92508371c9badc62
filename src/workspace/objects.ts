import fs from 'node:fs';
import { Readable } from 'node:stream';
import type { Snapshot } from '../journal/events.js';
import type { Git } from './git.js';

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
  return git.run(args, { input: `${message}\n`, env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}

export function treeOf(git: Git, revision: string): Promise<string> {
  return git.run(['rev-parse', `${revision}^{tree}`]);
}

/** A tree that holds other trees, so that one commit can carry them all. */
export function treeOfTrees(git: Git, trees: string[]): Promise<string> {
  return git.run(['mktree'], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join('') });
}

export async function snapshotOf(git: Git, revision: string): Promise<Snapshot> {
  return { files: await treeOf(git, revision), carried: await treeOfTrees(git, []) };
}

export function isSame(one: Snapshot, other: Snapshot): boolean {
  return one.files === other.files && one.carried === other.carried;
}

export async function pathsIn(git: Git, { files, carried }: Snapshot): Promise<string[]> {
  const list = (tree: string): Promise<string[]> => git.list(['ls-tree', '-r', '-t', '-z', '--name-only', tree]);
  return [...(await list(files)), ...(await list(carried))];
}

/** What differs between two trees: each path's new mode and object, as `update-index` takes them. */
export async function changesBetween(git: Git, from: string, to: string): Promise<Map<string, string>> {
  const fields = from === to ? [] : await git.list(['diff-tree', '-r', '-z', '--no-renames', from, to]);
  const changes = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode, , object] = fields[index]?.split(' ') ?? [];
    changes.set(fields[index + 1] ?? '', `${mode} ${object}`);
  }
  return changes;
}

export async function pathsChanged(git: Git, from: Snapshot, to: Snapshot): Promise<Set<string>> {
  const files = await changesBetween(git, from.files, to.files);
  const carried = await changesBetween(git, from.carried, to.carried);
  return new Set([...files.keys(), ...carried.keys()]);
}

/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
export async function patchBetween(git: Git, from: string, to: string, limit: number): Promise<string> {
  if (from === to) return '';
  const patch = await git.maybe(['diff-tree', '-p', '--binary', '--no-ext-diff', '--no-textconv', from, to]);
  if (patch !== undefined && patch.length <= limit) return `${patch}\n`;
  const summary = await git.run(['diff-tree', '--stat=120', '--stat-count=200', from, to]);
  return `The patch is too long to keep. It changes:\n${summary}\n`;
}

/** The tree with some of its regular files rewritten. It needs no checkout. */
export async function rewriteFiles(
  git: Git,
  tree: string,
  files: string[],
  rewrite: (bytes: Buffer) => Buffer,
): Promise<string> {
  const listed = await git.list(['--literal-pathspecs', 'ls-tree', '-r', '-z', tree, '--', ...files]);
  const entries: string[] = [];
  for (const [, mode, object = '', file] of listed.map((entry) => /^(100\d+) blob (\w+)\t(.*)$/s.exec(entry) ?? [])) {
    if (!mode) continue;
    const input = Readable.from((await git.readBlobs([object])).map(rewrite));
    entries.push(`${mode} ${await git.run(['hash-object', '-w', '--stdin'], { input })}\t${file}`);
  }
  return withEntries(git, tree, entries);
}

/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
export async function withEntries(git: Git, tree: string, entries: string[]): Promise<string> {
  const index = await git.pathOf(`baton-index-${process.pid}`);
  const indexed = git.with({ GIT_INDEX_FILE: index });
  try {
    await indexed.run(['read-tree', tree]);
    await indexed.run(['update-index', '-z', '--index-info'], { input: entries.map((entry) => `${entry}\0`).join('') });
    return await indexed.run(['write-tree']);
  } finally {
    fs.rmSync(index, { force: true });
  }
}
