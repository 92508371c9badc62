import fs from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../../support/files.js';
import { walk } from '../../workspace/walk.js';
import type { ResultFiles } from '../features.js';

/** The result of a run in place: the project's own folder. */
export function folderResult(root: string): ResultFiles {
  const filesAt = (each: string): string[] =>
    fs.statSync(path.join(root, each), { throwIfNoEntry: false })?.isFile()
      ? [each]
      : [...walk(path.join(root, each), () => true)]
          .map((file) => `${each}/${file}`)
          .filter((file) => fs.lstatSync(path.join(root, file)).isFile());
  return {
    hasWork: true,
    read: async (paths) =>
      paths
        .flatMap(filesAt)
        .sort()
        .map((file) => ({ file, bytes: fs.readFileSync(path.join(root, file)) })),
    async write(edits) {
      for (const { file, bytes } of edits) {
        const absolute = path.join(root, file);
        if (!bytes) fs.rmSync(absolute, { force: true });
        // Writing into a user's file keeps its mode, and a link to it.
        else if (fs.existsSync(absolute)) fs.writeFileSync(absolute, bytes);
        else replaceFile(absolute, bytes);
      }
    },
  };
}
