import path from 'node:path';
import { compile } from '../src/features/compile.js';
import { MANIFESTS, READ_MANIFESTS } from '../src/features/detect-toolchain.js';
import { changedSpecs } from '../src/features/specs/changed-specs.js';
import { folderForBrief, isUnderSpecPaths } from '../src/features/specs/find-specs.js';
import type { Diagnostic } from '../src/playbook/diagnostics.js';
import type { Policy } from '../src/policy/policy.js';
import { covers } from '../src/support/globs.js';
import type { InstalledRepo } from './installed-repo.js';
import { filesAt, folderAt, type TreeFile } from './read-repository.js';
import { errorsOf, isSmall, withCopy } from './temporary-files.js';

/** The playbooks that changes to a project's specs call for. A change counts if the file differs from that in all `bases`. */
export async function pushedSpecs(
  repo: InstalledRepo,
  { specs }: Policy,
  project: string,
  commit: string,
  bases: string[],
): Promise<string[]> {
  const [now = [], ...earlier] = await Promise.all(
    [commit, ...bases].map((each) => watchedFiles(repo, specs.paths, project, each)),
  );
  const known = earlier.map((files) => new Set(files.map(({ path: file, sha }) => `${sha} ${file}`)));
  const changed = now
    .map(({ path: file, sha }) => (known.some((set) => set.has(`${sha} ${file}`)) ? '' : file))
    .filter(Boolean);
  if (changed.length === 0) return [];

  const folders = new Set(changed.flatMap((file) => [path.posix.dirname(file), folderForBrief(file)]));
  const isNeeded = (file: TreeFile): boolean => folders.has(path.posix.dirname(file.path));
  return withCopy(repo, now.filter(isNeeded), isNeeded, (root) => changedSpecs(root, changed, specs.paths));
}

/** The errors in a folder of specs, with paths from the top of the repository. Absent if they are gone. */
export async function specErrors(
  repo: InstalledRepo,
  commit: string,
  project: string,
  name: string,
  policy: Policy,
): Promise<Diagnostic[] | undefined> {
  const all = await watchedFiles(repo, policy.specs.paths, project, commit);
  const own = all.filter((file) => covers(path.posix.normalize(name), file.path));
  if (own.length === 0) return undefined;
  if (!isSmall(own)) return [];

  const manifests = (await folderAt(repo, commit, project === '.' ? '' : project))
    .filter((record) => MANIFESTS.includes(record.name))
    .map(({ name: file, sha }) => ({ path: file, sha, mode: '100644', size: 0 }));
  const isRead = (file: TreeFile): boolean => !MANIFESTS.includes(file.path) || READ_MANIFESTS.includes(file.path);
  return withCopy(repo, [...own, ...manifests], isRead, (root) =>
    errorsOf(project, () => compile(root, { playbook: name, vars: {} }, policy, 'validate')),
  );
}

/** With paths from the project. */
async function watchedFiles(
  repo: InstalledRepo,
  paths: string[],
  project: string,
  commit: string,
): Promise<TreeFile[]> {
  // One listing of `docs` serves all the usual paths.
  const tops = new Set(paths.map((pattern) => /^[^*?/]+(?=\/|$)/.exec(pattern)?.[0] ?? '.'));
  const listed = await Promise.all([...tops].map((top) => filesAt(repo, commit, path.posix.join(project, top))));
  return listed
    .flatMap((files) => files ?? [])
    .map((file) => ({ ...file, path: path.posix.relative(project, file.path) }))
    .filter((file) => file.mode.startsWith('100') && isUnderSpecPaths(file.path, paths));
}
