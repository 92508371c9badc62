import fs from 'node:fs';
import path from 'node:path';
import { appendConfig, parseSetting, type Setting } from './config-file.js';
import type { Git } from './git.js';

const LOCAL_FILES = ['info/exclude', 'info/attributes'];
/** Baton sets up the LFS filter itself, and git-annex's filter works only inside its own repository. */
const FILTER = /^filter\.(?!lfs\.|annex\.).+\.(clean|smudge|process|required)$/;

/**
 * Writes a template for `git clone`, which gives a clone the rules of this repository that decide what git adds. Clones
 * read the user's global configuration themselves.
 */
export async function writeCloneTemplate(git: Git, folder: string): Promise<void> {
  fs.mkdirSync(path.join(folder, 'info'), { recursive: true });
  for (const file of LOCAL_FILES) {
    const source = path.join(await git.commonFolder(), file);
    if (fs.existsSync(source)) fs.writeFileSync(path.join(folder, file), fs.readFileSync(source));
  }
  const settings = async (at: Git): Promise<Map<string, string>> =>
    new Map((await at.list(['config', '--list', '-z'])).map(parseSetting));
  // Asking outside any repository, not for one scope, also finds what `includeIf "gitdir:..."` adds for this one.
  const [own, shared] = await Promise.all([settings(git), settings(git.with({ GIT_DIR: folder }))]);
  const local = [...own].filter(([name, value]) => shared.get(name) !== value);
  appendConfig(
    path.join(folder, 'config'),
    local.flatMap((setting) => settingsForClone(setting, git.top)),
  );
}

/** What a clone needs in place of one setting of the repository at `top`. */
export function settingsForClone([name, value]: Setting, top: string): Setting[] {
  if (name === 'core.excludesfile' || name === 'core.attributesfile')
    return [[name, /^(?:$|~|%\(prefix\))/.test(value) ? value : path.resolve(top, value)]];
  // "input" adds files as "true" does, and leaves the line endings of scripts and playbooks as they were committed.
  if (name === 'core.autocrlf') return [[name, /^(?:false|no|off|0|)$/i.test(value) ? 'false' : 'input']];

  const [, part] = FILTER.exec(name) ?? [];
  if (!part) return [];
  // A filter's program, and a key such as git-crypt's, are found from the user's own repository.
  const inRepository = `cd '${top.replaceAll("'", "'\\''").replaceAll('%', part === 'process' ? '%' : '%%')}' || exit; unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE`;
  return [[name, part === 'required' || value === '' ? value : `${inRepository}; ${value}`]];
}
