import path from 'node:path';
import { didYouMean } from '../support/did-you-mean.js';
import { normalisePath } from '../support/globs.js';
import type { ProjectFiles } from './project-files.js';
import { INLINE_KEYS, TASK_ENTRY } from './schemas.js';
import { TASK_FILE } from './template.js';
import { type Field, ignoredKeys } from './yaml-field.js';

/** Where a static task is defined: in a file, in an entry of the playbook's `tasks`, or in both. */
export interface DiscoveredTask {
  id: string;
  parent?: string;
  file?: string;
  entry?: Field;
}

const NUMBERED = /^\d{2,3}-/;
const SKIPPED = /^(?:_|(?:seeds|templates|node_modules)$)/;

/** Lists a playbook's static tasks in the author's order, each parent before its children. It opens no task's file. */
export function discoverTasks(files: ProjectFiles, dir: string, name: string, list: Field): DiscoveredTask[] {
  const onDisk = taskFolders(files, `${dir}/tasks`);
  const listed = list.items().flatMap((entry) => readEntry(files, dir, entry, onDisk) ?? []);
  const entries = new Map(
    listed.flatMap((discovered) => (discovered.file ? [[discovered.file, discovered] as const] : [])),
  );

  const family = (discovered: DiscoveredTask): DiscoveredTask[] => {
    const folder = discovered.file?.endsWith(`/${TASK_FILE}`) ? path.posix.dirname(discovered.file) : dir;
    const children = folder === dir ? [] : childrenIn(files, folder, entries);
    return [discovered, ...children.flatMap((child) => family({ ...child, parent: discovered.id }))];
  };
  const families = (list.items().length > 0 ? listed : onDisk.map(inFolder)).map(family);
  const nested = new Set(families.flatMap((members) => members.slice(1).map((member) => member.file)));
  const tasks = families.filter(([head]) => !head?.file || !nested.has(head.file)).flat();

  const found = new Set(tasks.map((task) => task.file));
  for (const { id, file } of onDisk.map(inFolder).filter((task) => !found.has(task.file))) {
    files.findings.warn(
      { file, line: 1 },
      `${id} is not listed under "tasks" in playbook.yml, so it does not run.`,
      'List it, or delete it.',
    );
  }

  const rootFile = `${dir}/${TASK_FILE}`;
  if (!files.has(rootFile) || found.has(rootFile)) return tasks;
  return [{ id: name, file: rootFile }, ...tasks.map((task) => ({ ...task, parent: task.parent ?? name }))];
}

/** The folders directly inside `parent` that hold a task. */
export function taskFolders(files: ProjectFiles, parent: string): string[] {
  const folders = files.foldersIn(parent).filter((folder) => !path.posix.basename(folder).startsWith('_'));
  return folders.filter((folder) => holdsTask(files, folder));
}

function holdsTask(files: ProjectFiles, folder: string): boolean {
  if (files.has(`${folder}/${TASK_FILE}`)) return true;
  // A misnamed file is an error, because ignoring it would let a run pass without the task.
  const lookalike = files.list(folder).find((file) => /\/task\.md(?:\.txt)?$/i.test(file));
  if (lookalike)
    files.findings.error(
      { file: lookalike, line: 1 },
      `A task's file must be named ${TASK_FILE}, exactly.`,
      'Rename it.',
    );
  return false;
}

function inFolder(folder: string): DiscoveredTask & { file: string } {
  return { id: path.posix.basename(folder).normalize('NFC'), file: `${folder}/${TASK_FILE}` };
}

function childrenIn(files: ProjectFiles, parent: string, entries: Map<string, DiscoveredTask>): DiscoveredTask[] {
  const search = (within: string): DiscoveredTask[] =>
    files.foldersIn(within).flatMap((folder) => {
      const { id, file } = inFolder(folder);
      if (SKIPPED.test(id)) return [];
      if (!holdsTask(files, folder)) return search(folder);
      if (NUMBERED.test(id) || entries.has(file)) return entries.get(file) ?? { id, file };
      files.findings.warn(
        { file, line: 1 },
        `${id} does not run: a nested task's folder must begin with a number.`,
        `Rename it to 01-${id}.`,
      );
      return [];
    });

  const children = search(parent);
  if (children.length === 0 || !children.every((child) => child.entry)) return children;
  return [...entries.values()].filter((entry) => children.includes(entry));
}

function readEntry(files: ProjectFiles, dir: string, entry: Field, onDisk: string[]): DiscoveredTask | undefined {
  if (entry.get('playbook').isSet)
    return entry.warn('A task that names another playbook has no effect.', 'Run that playbook by itself.');
  if (entry.isMap) entry.expectKeys(TASK_ENTRY, ignoredKeys('with'));

  const named = entry.get('file').text();
  const locator = entry.isMap ? entry.get('path', 'id', 'name') : entry;
  const written =
    named && !locator.isSet
      ? path.posix.dirname(named)
      : locator.requiredText('Give the name of a folder under tasks/.');
  if (written === undefined) return undefined;

  const folder = normalisePath(written).replace(/\/TASK\.md$/, '');
  const id = path.posix.basename(folder).normalize('NFC');
  const folders = [`tasks/${folder.replaceAll('/', '/tasks/')}`, folder, `tasks/${folder}`];
  const places = named ? [named] : folders.map((each) => `${each}/${TASK_FILE}`);
  const candidates = places
    .flatMap((place) => [place, place.normalize('NFC'), place.normalize('NFD')])
    .map((place) => path.posix.join(dir, place));
  const file = candidates.find((place) => files.has(place));
  if (file || (!named && INLINE_KEYS.some((key) => entry.get(key).isSet))) return { id, file, entry };

  const names = onDisk.map((each) => path.posix.basename(each));
  const hint = didYouMean(id, names, 'Create it, or remove this entry.');
  files.findings.missingFile(locator.location, [...new Set(candidates)], `There is no ${dir}/${places[0]}.`, hint);
  return undefined;
}
