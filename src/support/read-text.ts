import fs from 'node:fs';
import { decodeText, UnreadableText } from './encoding.js';
import { messageOf } from './errors.js';

export const LARGEST_FILE = 1024 * 1024;

/** Reads a file that a person wrote. Throws `UnreadableText` if it is missing, too large or not text. */
export function readText(file: string): string {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new UnreadableText('This is not a file.', 'Replace it with one.');
    if (stats.size > LARGEST_FILE) {
      throw new UnreadableText('The file is over the limit of 1 MiB.', 'Move its bulk to a file that the task reads.');
    }
    return decodeText(fs.readFileSync(file));
  } catch (error) {
    if (error instanceof UnreadableText) throw error;
    throw new UnreadableText(`The file cannot be read (${messageOf(error)}).`, 'Check that it is there and readable.');
  }
}
