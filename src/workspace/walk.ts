import fs from 'node:fs';
import path from 'node:path';

/** What package managers and interpreters fill. Nobody's work is in them, and they are large. */
export const DEPENDENCY_FOLDER =
  /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;

/** The files and links under `top`, by their paths from it. Links are not followed, and `.git` is not entered. */
export function* walk(top: string, enters: (folder: string, name: string) => boolean): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of unlessGone(() => fs.readdirSync(path.join(top, folder), { withFileTypes: true })) ?? []) {
      const file = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.name === '.git') continue;
      if (!entry.isDirectory()) yield file;
      else if (enters(file, entry.name)) folders.push(file);
    }
  }
}

/** Other tasks may remove files during a walk, and some are not ours to read. */
export function unlessGone<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does. Unlike the time of modification, a program cannot set it back. */
export function stampOf(stats: fs.BigIntStats): string {
  return `${stats.ino}:${stats.size}:${stats.mode}:${stats.ctimeNs}`;
}

/** The top of the repository that holds a folder, or with none, the folder. It needs no git. */
export function topOf(root: string): string {
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
  }
  return root;
}
