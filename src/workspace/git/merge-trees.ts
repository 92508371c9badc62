import type { Trees } from '../../core/journal/events.js';
import { type Git, GitError } from './git.js';
import { changesBetween, commit, withEntries } from './objects.js';

interface Sides<Side> {
  base: Side;
  ours: Side;
  theirs: Side;
}

export type Merged<Value> = { merged: Value } | { conflicts: string[] };

/**
 * Lays the change from `base` to `theirs` over `ours`. It uses no working tree, and no history but these three.
 * Where both sides changed a carried file, the later one stands, unless the file `matters`.
 */
export async function mergeWork(
  git: Git,
  { base, ours, theirs }: Sides<Trees>,
  matters: (path: string) => boolean,
): Promise<{ merged: Trees; overwritten: string[] } | { conflicts: string[] }> {
  const files = await mergeTrees(git, { base: base.files, ours: ours.files, theirs: theirs.files });
  const carried = await overlayTrees(git, { base: base.carried, ours: ours.carried, theirs: theirs.carried });
  const conflicts = [...('conflicts' in files ? files.conflicts : []), ...carried.overwritten.filter(matters)];
  if ('conflicts' in files || conflicts.length > 0) return { conflicts };
  return { merged: { files: files.merged, carried: carried.merged }, overwritten: carried.overwritten };
}

/** Merges commits, or trees, by the three of them alone. */
export async function mergeRevisions(git: Git, sides: Sides<string>): Promise<Merged<string>> {
  const [base = '', ours = '', theirs = ''] = (
    await git.run(['rev-parse', ...[sides.base, sides.ours, sides.theirs].map((side) => `${side}^{tree}`)])
  ).split('\n');
  return mergeTrees(git, { base, ours, theirs });
}

function trivially({ base, ours, theirs }: Sides<string>): string | undefined {
  if (base === theirs || ours === theirs) return ours;
  return base === ours ? theirs : undefined;
}

async function mergeTrees(git: Git, sides: Sides<string>): Promise<Merged<string>> {
  const trivial = trivially(sides);
  if (trivial) return { merged: trivial };

  // Git merges commits, so each tree gets one, with the base as the only ancestor.
  const base = await commit(git, { tree: sides.base, parents: [] });
  const tips = await Promise.all([sides.ours, sides.theirs].map((tree) => commit(git, { tree, parents: [base] })));
  const args = [
    '-c',
    'merge.directoryRenames=false',
    'merge-tree',
    '--write-tree',
    '--name-only',
    '--no-messages',
    '-z',
  ];
  const { code, stdout, stderr } = await git.result([...args, ...tips]);
  const [tree, ...conflicts] = stdout.split('\0').filter(Boolean);
  if (tree === undefined) throw new GitError(`git merge-tree failed: ${stderr}`);
  // A file that is in a folder's way is reported under a name that git made up for it.
  return code === 0 ? { merged: tree } : { conflicts: conflicts.map((path) => path.replace(/~[0-9a-f]{40,}$/, '')) };
}

async function overlayTrees(git: Git, sides: Sides<string>): Promise<{ merged: string; overwritten: string[] }> {
  const trivial = trivially(sides);
  if (trivial) return { merged: trivial, overwritten: [] };

  const entriesOf = async (side: string): Promise<[string, string][]> =>
    [...(await changesBetween(git, sides.base, side))].map(([path, { after }]) => [path, `${after.mode} ${after.id}`]);
  const ours = new Map(await entriesOf(sides.ours));
  const theirs = await entriesOf(sides.theirs);
  const overwritten = theirs.filter(([path, entry]) => (ours.get(path) ?? entry) !== entry).map(([path]) => path);

  return {
    merged: await withEntries(
      git,
      sides.ours,
      theirs.map(([path, entry]) => `${entry}\t${path}`),
    ),
    overwritten,
  };
}
