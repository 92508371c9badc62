import fs from 'node:fs';
import path from 'node:path';

/** Writes a file so that a reader, or a kill, finds all of the old one or all of the new. */
export function replaceFile(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.new`, content);
  fs.renameSync(`${file}.new`, file);
}
