import fs from 'node:fs';
import path from 'node:path';

/** Writes a file so that a reader, or a kill, finds all of the old one or all of the new. */
export function replaceFile(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.new`, content);
  fs.renameSync(`${file}.new`, file);
}

/** Returns undefined if `read` throws: for a file that may be gone, unreadable or not text. */
export function tryRead<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The top of the repository that holds a folder, or with none, the folder. It needs no git. */
export function topOf(root: string): string {
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return folder;
  }
  return root;
}
