import path from 'node:path';
import { compile } from '../src/features/compile.js';
import { MANIFESTS, READ_MANIFESTS } from '../src/features/detect-toolchain.js';
import { listSpecFiles } from '../src/features/specs/github-hooks.js';
import { downloadFiles } from '../src/github/download-files.js';
import type { RepoWithId } from '../src/github/repo.js';
import type { TreeEntry } from '../src/github/repo-reader.js';
import { isRegularFile } from '../src/github/repo-reader.js';
import { listFolder, restReader } from '../src/github/repo-reader-rest.js';
import type { Diagnostic } from '../src/playbook/diagnostics.js';
import type { Policy } from '../src/policy/schema.js';
import { covers } from '../src/support/globs.js';
import { errorsOf, isWorthDownloading } from './validation.js';

/** The errors in a spec or a folder of specs at a commit, or nothing if the specs are gone. */
export async function specErrors(
  repo: RepoWithId,
  commit: string,
  project: string,
  name: string,
  policy: Policy,
): Promise<Diagnostic[] | undefined> {
  const reader = restReader(repo);
  const inProject = (file: TreeEntry): string => path.posix.relative(project, file.path);
  const all = await listSpecFiles(reader, commit, project, policy.specs.paths);
  const own = all.filter((file) => isRegularFile(file) && covers(path.posix.normalize(name), inProject(file)));
  if (own.length === 0) return undefined;
  if (!isWorthDownloading(own)) return [];

  // A spec with no check of its own uses the project's test command, which its manifests reveal.
  const manifests = (await listFolder(repo, commit, project))
    .filter((file) => MANIFESTS.includes(inProject(file)))
    .map((file) => ({ ...file, mode: '100644' }));
  const needsContent = (file: TreeEntry): boolean => own.includes(file) || READ_MANIFESTS.includes(inProject(file));
  return downloadFiles(reader, [...own, ...manifests], needsContent, (top) =>
    errorsOf(project, () => compile(path.join(top, project), { playbook: name, vars: {} }, policy, 'validate')),
  );
}
