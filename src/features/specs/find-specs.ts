import path from 'node:path';
import { criteriaOf } from '../../playbook/markdown-sections.js';
import type { ProjectFiles } from '../../playbook/project-files.js';
import { covers } from '../../support/globs.js';
import { type Document, readDocument } from './read-document.js';

export const MARKDOWN = /\.(?:md|markdown)$/i;
export const QUEUE = /queue\.(?:json|ya?ml)$/i;
const NO_SPEC =
  /^(?:_|(?:readme|index|changelog|agents|claude|gemini|qwen)\.|(?:spec[-_.])?template\.|.*[-_.]spec[-_]template\.)/i;

export function specName(file: string): string {
  const name = file.normalize('NFC');
  return name.includes('/') ? name : `./${name}`;
}

export function isBrief({ file, title = '', blocks }: Document): boolean {
  const name = path.posix.basename(file);
  if (/^brief\.|\.brief\./i.test(name) || /(?:^|\/)briefs\//.test(file)) return true;
  if (/(?:^|[—–:-] *)(?:(?:feature|product|project) )?brief *(?:$|[—–:])/i.test(title)) return true;
  return /[-_]brief\./i.test(name) && criteriaOf(blocks).length === 0;
}

/** The specs that are directly in a folder. */
export function specsIn(files: ProjectFiles, folder: string): Document[] {
  return files
    .list(folder)
    .filter((file) => MARKDOWN.test(file) && !NO_SPEC.test(path.posix.basename(file)) && files.isFile(file))
    .flatMap((file) => readDocument(files, path.posix.normalize(file)) ?? [])
    .filter((document) => !isBrief(document) && document.body !== '');
}

/** The folders of specs that a path means: its `specs` subfolder, or the folder itself, or else the folders below it. */
export function specFolders(files: ProjectFiles, folder: string): string[] {
  const below = path.posix.join(folder, 'specs');
  if (specsIn(files, below).length > 0) return [below];
  if (specsIn(files, folder).length > 0 && !isFeature(files, folder)) return [folder];
  return files
    .foldersIn(folder)
    .flatMap((each) => (each.endsWith('/node_modules') ? [] : specFolders(files, path.posix.normalize(each))));
}

/** Where the specs of a brief go. */
export function folderForBrief(file: string): string {
  const { dir, name } = path.posix.parse(file);
  return /^brief$/i.test(name) ? path.posix.join(dir, 'specs') : `docs/specs/${name.replace(/[-_.]brief$/i, '')}`;
}

/** Whether a push of this file concerns specs: it lies under one of the paths, or is the brief above one. */
export function isUnderSpecPaths(file: string, paths: string[]): boolean {
  const place = /(?:^|\/)brief\.md$/i.test(file) ? [file, folderForBrief(file)] : [file];
  return (
    (MARKDOWN.test(file) || QUEUE.test(file)) && paths.some((pattern) => place.some((each) => covers(pattern, each)))
  );
}

/** In a feature's folder, the files beside the brief are research and design notes, not specs. */
function isFeature(files: ProjectFiles, folder: string): boolean {
  return files.isFile(`${folder}/brief.md`) && /(?:^|\/)features\/[^/]+$/.test(folder);
}
