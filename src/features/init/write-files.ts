import fs from 'node:fs';
import path from 'node:path';
import { tryRead } from '../../support/files.js';
import type { Setup } from './interview.js';
import { VENDORED } from './vendor-action.js';

/** The vendored Action counts as one entry. */
export interface WrittenFiles {
  written: string[];
  /** The files that were there already. */
  kept: string[];
  /** The kept files whose content is not what `init` would have written. */
  differing: string[];
}

/** Writes the files of a set-up, and overwrites nothing. */
export function writeMissingFiles({ folder, files }: Setup): WrittenFiles {
  const exists = (file: string): boolean =>
    fs.lstatSync(path.join(folder, file), { throwIfNoEntry: false }) !== undefined;
  // A vendored Action is never topped up: a mix of two versions would not run.
  const hasCopy = exists(`${VENDORED}/action.yml`);
  const missing = Object.keys(files).filter((file) => !exists(file) && !(hasCopy && isVendored(file)));
  for (const file of missing.toReversed()) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), files[file] ?? '', { flag: 'wx' });
  }

  const kept = Object.keys(files).filter((file) => !missing.includes(file));
  const differs = (file: string): boolean =>
    tryRead(() => fs.readFileSync(path.join(folder, file), 'utf8')) !== files[file];
  return {
    written: collapseVendored(missing),
    kept: collapseVendored(kept),
    differing: kept.filter((file) => !isVendored(file) && differs(file)),
  };
}

function isVendored(file: string): boolean {
  return file.startsWith(`${VENDORED}/`);
}

function collapseVendored(files: string[]): string[] {
  return [...new Set(files.map((file) => (isVendored(file) ? `${VENDORED}/` : file)))];
}
