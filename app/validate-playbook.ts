import path from 'node:path';
import type { Diagnostic } from '../src/playbook/diagnostics.js';
import { loadPlaybook } from '../src/playbook/load.js';
import { PLAYBOOKS } from '../src/playbook/locate.js';
import type { Policy } from '../src/policy/policy.js';
import type { InstalledRepo } from './installed-repo.js';
import { filesAt, type TreeFile } from './read-repository.js';
import { errorsOf, isSmall, withCopy } from './temporary-files.js';

/** The errors in a playbook at a commit, with paths from the top of the repository. Absent if the folder is no playbook. */
export async function playbookErrors(
  repo: InstalledRepo,
  commit: string,
  project: string,
  name: string,
  { limits }: Policy,
): Promise<Diagnostic[] | undefined> {
  const all = await filesAt(repo, commit, path.posix.join(project, '.converge'));
  const dir = `${PLAYBOOKS}/${name}`;
  const files = all
    ?.map((file) => ({ ...file, path: path.posix.relative(project, file.path) }))
    .filter((file) => file.path === dir || file.path.startsWith(`${dir}/`) || /^\.converge\/[^/]+$/.test(file.path));
  if (!files?.every(({ mode }) => mode.startsWith('100'))) return [];
  if (!files.some((file) => /^playbook\.ya?ml$/.test(file.path.slice(dir.length + 1)))) return undefined;
  const isText = (file: TreeFile): boolean => /\.(?:md|ya?ml)$/i.test(file.path);
  if (!isSmall(files.filter(isText))) return [];

  // A file outside the playbook's folder was not copied, so its absence here means nothing.
  const isReal = ({ message }: Diagnostic): boolean =>
    !message.startsWith('There is no ') ||
    !message.includes('/') ||
    (message.includes(`${dir}/`) && !message.includes('../'));
  return withCopy(repo, files, isText, (root) =>
    errorsOf(project, () => loadPlaybook({ root, name, maxTasks: limits.tasks })).filter(isReal),
  );
}
