import path from 'node:path';
import picomatch from 'picomatch';

const matchers = new Map<string, picomatch.Matcher>();

/** Only `*` and `?` make a glob, so that `app/[id]/page.tsx` is a plain path. */
export function isGlob(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** Escapes a glob for picomatch and tinyglobby. Brackets and parentheses stay literal; `{a,b}` is a choice. */
export function globPattern(pattern: string): string {
  return pattern.replace(/[[\]()]|^!/g, '\\$&');
}

/** Whether a path or glob names `file`, or a folder that holds it. */
export function covers(pattern: string, file: string): boolean {
  if (pattern === file) return true;
  if (!isGlob(pattern)) return pattern === '.' || file.startsWith(`${pattern}/`);
  let matcher = matchers.get(pattern);
  if (!matcher) {
    const glob = globPattern(pattern);
    matcher = picomatch([glob, `${glob}/**/*`], { dot: true });
    matchers.set(pattern, matcher);
  }
  return matcher(file);
}

export function normalisePath(written: string): string {
  return path.posix.normalize(written.trim()).replace(/(?<=.)\/$/, '');
}
