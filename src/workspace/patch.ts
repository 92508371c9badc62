import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { withFolder } from '../support/files.js';
import type { Change } from './change-set.js';
import { filtersOf } from './git/attributes.js';
import { Git } from './git/git.js';
import type { MergeSide } from './merge-changes.js';
import { writeFile } from './write-files.js';

/** Work that is not merged lives on only as its patch. */
export const UNMERGED_PATCH_LIMIT = 4_000_000;

const DIFF = ['diff', '--no-index', '--no-prefix', '--no-color', '--no-renames', '--no-ext-diff', '--no-textconv'];
/** A patch shows the lines around a change, which in these files are other secrets. */
const ENV_FILE = /(?:^|\/)\.env(?:rc|\.(?!example$|sample$|template$)[^/]+)?$/;

/**
 * A patch that `git apply` takes, or past `limit` characters, the list of what changed. It leaves out files whose content
 * was not kept. Undefined if git is not installed.
 */
export async function patchOf(
  { top, read, before, after }: MergeSide,
  changes: Change[],
  limit: number,
): Promise<string | undefined> {
  const snapshots = { before, after };
  const isKept = (file: string): boolean =>
    Object.values(snapshots).every(({ files }) => !files.has(file) || files.get(file)?.id !== undefined);
  const kept = changes.map(({ file }) => file).filter((file) => isKept(file) && !ENV_FILE.test(file));
  const hasAttributes = [...before.files.keys()].some((file) => file.endsWith('.gitattributes'));
  // With a filter such as git-crypt, a file's content on the disk is a secret.
  const filtered = await filtersOf(new Git(top), hasAttributes ? kept : []);
  const files = kept.filter((file) => !filtered.has(file));
  if (files.length === 0) return '';

  return withFolder(os.tmpdir(), async (folder) => {
    for (const [side, name] of [
      ['before', 'a'],
      ['after', 'b'],
    ] as const) {
      fs.mkdirSync(path.join(folder, name));
      const contents = await read(side, files);
      for (const [index, file] of files.entries()) {
        const [state, content] = [snapshots[side].files.get(file), contents[index]];
        if (state && content) writeFile(path.join(folder, name), file, state.mode, content);
      }
    }
    const git = new Git(folder);
    const { code, stdout } = await git.result([...DIFF, '--binary', 'a', 'b']);
    if (code !== 0 && code !== 1) return undefined;
    if (stdout.length <= limit) return `${withUsualHeaders(stdout)}\n`;
    const listed = changes.slice(0, 200).map(({ file, how }) => ` ${file} (${how})\n`);
    return `The patch is too long to keep. It changes:\n${listed.join('')}`;
  });
}

/** Between two folders, git names an added file `b/x b/x` and a deleted one `a/x a/x`. */
function withUsualHeaders(patch: string): string {
  return patch.replace(/^diff --git ("?)[ab]\/(.*) "?[ab]\/\2$/gm, 'diff --git $1a/$2 $1b/$2');
}
