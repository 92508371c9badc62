import { posix } from 'node:path';
import { PLAYBOOKS } from '../../playbook/locate.js';
import { byId } from '../../playbook/project-files.js';
import type { Policy } from '../../policy/policy.js';
import type { GitHubFeature } from '../hooks.js';
import { type Comparison, changedPaths, LINK_MODE, type RepoReader, type TreeEntry } from '../repo-reader.js';

/** A webhook's list of commits may be cut short, so what changed is read from the trees. */

export const NO_COMMIT = /^0+$/;
const PLAYBOOK_FILE = /^(?:([^./][^/]*)\/)?playbook\.ya?ml$/;
const MOST_LINKS = 8;

export interface PushedCommits {
  commit: string;
  /** The branch's tip before the push. Absent for a pull request. */
  before?: string;
  /** The tip of the branch that this branch will be merged into. Absent on the default branch. */
  target?: string;
}

export async function comparisonOf(reader: RepoReader, { commit, before, target }: PushedCommits): Promise<Comparison> {
  // A new branch has no earlier commit, and a force push may have taken it away.
  const earlier = before && !NO_COMMIT.test(before) && (await reader.hasCommit(before)) ? before : undefined;
  // What a branch only takes over from its target, by a merge or a rebase, is not the branch's change.
  const forkPoint = target && (await reader.mergeBase(target, commit));
  return { reader, commit, bases: [earlier, forkPoint].flatMap((base) => base || []) };
}

/** The changed playbooks of one project, `default` first, and then those of the features, such as specs. */
export async function findChangedPlaybooks(
  comparison: Comparison,
  project: string,
  policy: Policy,
  features: GitHubFeature[],
): Promise<string[]> {
  const list = (commit: string): Promise<TreeEntry[]> => playbookFiles(comparison.reader, commit, project);
  const playbooks = playbooksAmong(await list(comparison.commit));
  const changed = playbooks.length > 0 ? await changedPaths(comparison, list) : [];
  const names = playbooks
    .filter(({ prefix }) => changed.some((path) => path.startsWith(prefix)))
    .map(({ name }) => name)
    .sort((a, b) => Number(b === 'default') - Number(a === 'default') || byId(a, b));
  for (const feature of features)
    names.push(...((await feature.changedPlaybooks?.(comparison, project, policy)) ?? []));
  return [...new Set(names)];
}

export async function hasPlaybook(reader: RepoReader, commit: string, project: string, name: string): Promise<boolean> {
  return playbooksAmong(await playbookFiles(reader, commit, project)).some((playbook) => playbook.name === name);
}

/** A `playbook.yml` directly in the playbooks folder is the playbook `default`, and the whole folder belongs to it. */
function playbooksAmong(files: TreeEntry[]): { name: string; prefix: string }[] {
  return files.flatMap(({ path }) => {
    const [isPlaybook, folder] = PLAYBOOK_FILE.exec(path) ?? [];
    if (!isPlaybook) return [];
    return folder ? { name: folder.normalize('NFC'), prefix: `${folder}/` } : { name: 'default', prefix: '' };
  });
}

/** The files of a project's playbooks, with paths from the playbooks folder. A linked playbook has its target's files. */
async function playbookFiles(reader: RepoReader, commit: string, project: string): Promise<TreeEntry[]> {
  const all = await readFolder(reader, commit, posix.join(project, PLAYBOOKS));
  const links = all.files.filter(({ path, mode }) => mode === LINK_MODE && !path.includes('/'));
  const linked = await Promise.all(
    links.map(async (link) => {
      const target = await readFolder(reader, commit, posix.join(all.path, link.path));
      const isLoop = posix
        .relative(all.path, target.path)
        .split('/')
        .every((part) => part === '..' || part === '');
      return isLoop ? [] : target.files.map((file) => ({ ...file, path: `${link.path}/${file.path}` }));
    }),
  );
  return [...all.files, ...linked.flat()];
}

/** A folder's real path and its files, with paths from the folder. Follows links that stay inside the repository. */
async function readFolder(
  reader: RepoReader,
  commit: string,
  path: string,
  linksLeft = MOST_LINKS,
): Promise<{ path: string; files: TreeEntry[] }> {
  const parts = path.split('/');
  if (parts[0] === '..' || linksLeft < 0) return { path, files: [] };
  const files = ((await reader.listFiles(commit, path)) ?? []).filter((file) => file.path !== path);
  if (files.length > 0)
    return { path, files: files.map((file) => ({ ...file, path: posix.relative(path, file.path) })) };

  for (let depth = 1; depth <= parts.length; depth++) {
    const entry = await reader.entryAt(commit, parts.slice(0, depth).join('/'));
    if (!entry) break;
    if (entry.mode !== LINK_MODE) continue;
    const target = (await reader.readBlob(entry.sha)).toString();
    if (posix.isAbsolute(target)) break;
    const real = posix.join(posix.dirname(entry.path), target, ...parts.slice(depth), '.');
    return readFolder(reader, commit, real.replace(/\/$/, ''), linksLeft - 1);
  }
  return { path, files: [] };
}
