import path from 'node:path';
import { downloadFiles } from '../src/github/download-files.js';
import type { RepoWithId } from '../src/github/repo.js';
import type { TreeEntry } from '../src/github/repo-reader.js';
import { FOLDER_MODE, isRegularFile } from '../src/github/repo-reader.js';
import { listFolder, restReader } from '../src/github/repo-reader-rest.js';
import { hasPlaybook } from '../src/github/triggers/changed-playbooks.js';
import type { Diagnostic } from '../src/playbook/diagnostics.js';
import { loadPlaybook } from '../src/playbook/load.js';
import { PLAYBOOKS } from '../src/playbook/locate.js';
import type { Policy } from '../src/policy/schema.js';
import { errorsOf, isWorthDownloading } from './validation.js';

/**
 * The errors in a playbook at a commit, or nothing if there is no such playbook. The app downloads only the playbook's
 * folder and the project's settings. If the playbook needs more, the list is empty and the first plan job validates.
 */
export async function playbookErrors(
  repo: RepoWithId,
  commit: string,
  project: string,
  name: string,
  { limits }: Policy,
): Promise<Diagnostic[] | undefined> {
  const reader = restReader(repo);
  if (!(await hasPlaybook(reader, commit, project, name))) return undefined;

  const playbooks = path.posix.join(project, PLAYBOOKS);
  const own = (await reader.listFiles(commit, playbooks))?.filter((file) =>
    file.path.startsWith(`${playbooks}/${name}/`),
  );
  const settings = await listFolder(repo, commit, path.posix.dirname(playbooks));
  const files = [...(own ?? []), ...settings.filter(({ mode }) => mode !== FOLDER_MODE)];
  const isText = (file: TreeEntry): boolean => /\.(?:md|ya?ml)$/i.test(file.path);
  if (!own?.length || !files.every(isRegularFile) || !isWorthDownloading(files.filter(isText))) return [];

  const errors = await downloadFiles(reader, files, isText, (top) =>
    errorsOf(project, () => loadPlaybook({ root: path.join(top, project), name, maxTasks: limits.tasks })),
  );
  const elsewhere = ({ missing = [] }: Diagnostic): string[] =>
    missing.filter((file) => !file.startsWith(`${PLAYBOOKS}/${name}/`));
  // A task that is in the project but was not downloaded makes every reference to it look like an error too.
  if (errors.flatMap(elsewhere).some((file) => !file.startsWith('../'))) return [];
  return errors.filter((error) => elsewhere(error).length === 0);
}
