import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import { UserError } from '../src/errors.js';
import { patiently } from '../src/github/repo.js';
import { type Diagnostic, InvalidPlaybook, isError } from '../src/playbook/diagnostics.js';
import { loadPlaybook } from '../src/playbook/load.js';
import { PLAYBOOKS } from '../src/playbook/locate.js';
import type { Policy } from '../src/playbook/policy.js';
import { withFolder } from '../src/rounds/site.js';
import { blob, folderAt } from './objects.js';
import type { Place } from './place.js';

/** Each file is a request. Past these, the workflow's first plan does the validating. */
const MOST_FILES = 300;
const MOST_BYTES = 4 * 1024 * 1024;
const TEXT = /\.(?:md|ya?ml)$/i;

/**
 * The errors in a playbook at a commit, with paths from the top of the repository. Absent if the folder is no playbook.
 * Its text files are copied to a temporary folder and read; nothing in them runs.
 */
export async function playbookErrors(
  place: Place,
  commit: string,
  project: string,
  name: string,
  policy: Policy,
): Promise<Diagnostic[] | undefined> {
  const converge = (await folderAt(place, commit, project === '.' ? '' : project)).find(
    (entry) => entry.name === '.converge',
  );
  if (!converge) return undefined;
  const { data } = await patiently(() =>
    place.api.rest.git.getTree({ ...place.at, tree_sha: converge.sha, recursive: 'true' }),
  );
  const all = data.tree
    .filter(({ type }) => type !== 'tree')
    .map((entry) => ({ ...entry, path: `.converge/${entry.path}` }));
  const dir = `${PLAYBOOKS}/${name}`;
  const files = all.filter(
    (entry) => entry.path === dir || entry.path.startsWith(`${dir}/`) || /^\.converge\/[^/]+$/.test(entry.path),
  );
  const texts = files.filter((entry) => TEXT.test(entry.path));

  const isPlain = files.every((entry) => entry.mode.startsWith('100') && !entry.path.split('/').includes('..'));
  const isSmall = files.length <= MOST_FILES && texts.reduce((total, { size = 0 }) => total + size, 0) <= MOST_BYTES;
  if (data.truncated || !isPlain) return [];
  if (!files.some((entry) => /^playbook\.ya?ml$/.test(entry.path.slice(dir.length + 1)))) return undefined;
  if (!isSmall) return [];

  const inTurn = pLimit(4);
  const contents = await Promise.all(
    files.map((entry) => (texts.includes(entry) ? inTurn(blob, place, entry.sha) : '')),
  );
  return withFolder(os.tmpdir(), async (root) => {
    for (const [index, entry] of files.entries()) {
      fs.mkdirSync(path.dirname(path.join(root, entry.path)), { recursive: true });
      fs.writeFileSync(path.join(root, entry.path), contents[index] ?? '');
    }
    // A file outside the playbook's folder was not copied, so its absence here means nothing.
    const isReal = ({ message }: Diagnostic): boolean =>
      !message.startsWith('There is no ') ||
      !message.includes('/') ||
      (message.includes(`${dir}/`) && !message.includes('../'));
    return errorsIn(root, name, policy)
      .filter(isReal)
      .map((error) => ({ ...error, file: path.posix.join(project, error.file) }));
  });
}

function errorsIn(root: string, name: string, { limits }: Policy): Diagnostic[] {
  try {
    loadPlaybook({ root, name, maxTasks: limits.tasks });
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error instanceof InvalidPlaybook ? error.diagnostics.filter(isError) : [];
  }
}
