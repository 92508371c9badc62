import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** A word that the shell passes on as it stands, and that no program takes for an option. */
const WORD = String.raw`(?:[\w./][\w./=-]*|'[\w./][\w ./=-]*'|"[\w./][\w ./=-]*")`;
/** Commands whose result follows from the files that they name, and from nothing else. */
const PLAIN = new RegExp(
  String.raw`^(?:test -[efs] ${WORD}|\[ -[efs] ${WORD} \]|grep(?: -[qxiwEF]+)* ${WORD} ${WORD}|cmp(?: -s)? ${WORD} ${WORD})$`,
);
const LARGEST_READ = 1024 * 1024;

/**
 * A digest of all that decides a check, if that can be known. While the digest stays the same, so does the result, and a join
 * need not start a shell for it.
 */
export function digestOfPlainCheck(root: string, cmd: string): string | undefined {
  const commands = cmd.trim().split(' && ');
  // A path into `scripts/` may be rewritten for the task, and the kernel's files change unwritten.
  if (!commands.every((command) => PLAIN.test(command)) || /scripts\/|\/(?:dev|proc|sys)\//.test(cmd)) return undefined;

  const hash = createHash('sha256').update(cmd);
  for (const [word] of cmd.matchAll(new RegExp(WORD, 'g'))) {
    try {
      // Not path.resolve: it would fold `link/..` away, which the shell does not.
      const name = word.replace(/['"]/g, '');
      const file = path.isAbsolute(name) ? name : `${root}/${name}`;
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      if (stats && (!stats.isFile() || stats.size > LARGEST_READ)) return undefined;
      hash.update(`\0${stats?.mode}:${stats?.size}\0`).update(stats ? fs.readFileSync(file) : '');
    } catch {
      return undefined;
    }
  }
  return hash.digest('hex');
}
