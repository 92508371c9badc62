import fs from 'node:fs';
import path from 'node:path';
import { didYouMean } from '../support/did-you-mean.js';
import { UserError } from '../support/errors.js';
import { ProjectFiles } from './project-files.js';
import { PROJECT_FILES } from './read-project.js';

export const PLAYBOOKS = '.converge/playbooks';
const DEFAULT_NAME = 'default';
const FALLBACK_MARKERS = ['docs/specs', 'docs/features', 'docs/bugfixes', 'holdout.yml', '.converge/journal', '.git'];

export interface Located {
  name: string;
  dir: string;
  file: string;
}

/**
 * The project's root: the nearest folder, from `start` upward, with a playbook or a project file. A project of specs
 * needs neither, so `FALLBACK_MARKERS` are tried next.
 */
export function findProjectRoot(start: string): string {
  if (!fs.statSync(start, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`There is no folder ${start}. Name the project's folder.`);
  }
  const nearest = (folder: string, markers: string[]): string | undefined => {
    if (markers.some((marker) => fs.existsSync(path.join(folder, marker)))) return folder;
    return folder === path.dirname(folder) ? undefined : nearest(path.dirname(folder), markers);
  };
  const real = fs.realpathSync(start);
  return nearest(real, [PLAYBOOKS, ...PROJECT_FILES]) ?? nearest(real, FALLBACK_MARKERS) ?? real;
}

/** The playbook with this folder name or `name`. Given no name, `default` or the only one. */
export function choosePlaybook(root: string, name?: string): Located {
  const files = new ProjectFiles(root);
  const playbooks = listPlaybooks(files);
  const names = playbooks.map((playbook) => playbook.name);
  const wanted = name?.normalize('NFC') ?? (names.length === 1 ? names[0] : DEFAULT_NAME);
  const chosen =
    playbooks.find((playbook) => playbook.name === wanted) ??
    playbooks.find(({ file }) => files.yaml(file)?.get('name').value === wanted);
  if (chosen) return chosen;

  if (playbooks.length === 0)
    throw new UserError(
      `${root} has no playbook. Create ${PLAYBOOKS}/${name ?? DEFAULT_NAME}/playbook.yml, name the project's folder, or name specs with --spec.`,
    );
  const choice = `The playbooks are: ${names.join(', ')}.`;
  if (name === undefined)
    throw new UserError(`There are several playbooks, and none is "${DEFAULT_NAME}". Name one. ${choice}`);
  throw new UserError(`There is no playbook "${name}" in ${PLAYBOOKS}. ${didYouMean(name, names, choice)}`);
}

export function listPlaybooks(files: ProjectFiles): Located[] {
  return [...files.foldersIn(PLAYBOOKS), PLAYBOOKS].flatMap((dir) => {
    const file = [`${dir}/playbook.yml`, `${dir}/playbook.yaml`].find((each) => files.has(each));
    const name = dir === PLAYBOOKS ? DEFAULT_NAME : path.posix.basename(dir).normalize('NFC');
    return file ? { name, dir, file } : [];
  });
}
