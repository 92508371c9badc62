import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../support/files.js';

/** What package managers and interpreters fill. Nobody's work is in them, and they are large. */
export const DEPENDENCY_FOLDER =
  /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;

/** The files and links under `top`, by their paths from it. Links are not followed, and `.git` is not entered. */
export function* walk(top: string, enters: (folder: string, name: string) => boolean): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of tryRead(() => fs.readdirSync(path.join(top, folder), { withFileTypes: true })) ?? []) {
      const file = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.name === '.git') continue;
      if (!entry.isDirectory()) yield file;
      else if (enters(file, entry.name)) folders.push(file);
    }
  }
}

/** Changes whenever the file does. Unlike the time of modification, a program cannot set it back. */
export function stampOf(stats: fs.BigIntStats): string {
  return `${stats.ino}:${stats.size}:${stats.mode}:${stats.ctimeNs}`;
}
