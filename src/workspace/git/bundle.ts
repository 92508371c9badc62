import fs from 'node:fs';
import { type Git, GitError } from './git.js';

const LONGEST_HEADER = 64 * 1024;

/** Writes a bundle of `tips`, each as `refs/baton/<name>`, without what the `known` commits already hold. */
export async function writeBundle(
  git: Git,
  file: string,
  tips: Record<string, string>,
  known: string[],
): Promise<void> {
  const refs = Object.entries(tips).map(([name, tip]) => ({ ref: `refs/baton/${name}`, tip }));
  await git.run(['update-ref', '--stdin'], { input: refs.map(({ ref, tip }) => `update ${ref} ${tip}\n`).join('') });
  await git.run(['bundle', 'create', '--quiet', file, ...refs.map(({ ref }) => ref), ...known.map((tip) => `^${tip}`)]);
}

/**
 * Takes in a bundle's objects, and none of its refs. The pack goes straight to `index-pack --strict`, which refuses
 * missing objects and paths such as `..` and `.git`. Fetching from a bundle checks neither before git 2.46.
 */
export async function readBundle(git: Git, file: string): Promise<void> {
  const input = fs.createReadStream(file, { start: headerOf(file).length + 2 });
  await git.run(['index-pack', '--stdin', '--fix-thin', '--strict'], { input });
}

/** The commits that a bundle builds on and does not hold. */
export function bundlePrerequisites(file: string): string[] {
  return headerOf(file).match(/(?<=^-)[0-9a-f]{40,64}/gm) ?? [];
}

function headerOf(file: string): string {
  const bytes = Buffer.alloc(LONGEST_HEADER);
  const descriptor = fs.openSync(file, 'r');
  fs.readSync(descriptor, bytes, 0, bytes.length, 0);
  fs.closeSync(descriptor);
  const header = bytes.toString('latin1', 0, Math.max(0, bytes.indexOf('\n\n')));
  if (!/^# v[23] git bundle\n/.test(header)) throw new GitError('it is not a git bundle');
  return header;
}

export async function hasTrees(git: Git, trees: string[]): Promise<boolean> {
  if (trees.length === 0) return true;
  const types = await git.run(['cat-file', '--batch-check=%(objecttype)'], {
    input: trees.map((tree) => `${tree}\n`).join(''),
  });
  return types.split('\n').every((type) => type === 'tree');
}
