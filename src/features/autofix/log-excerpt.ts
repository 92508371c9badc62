import { plain } from '../../report/style.js';

const TIMESTAMP = /^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/gm;
const STEP_START = '##[group]Run ';
const STEP_FAILED = '##[error]';
const ERROR_LINE =
  /\b(?:\w*error|fail(?:s|ed|ure|ing)?|not ok|panic(?:ked)?|exception|traceback|assert\w*|expected|fatal)\b|[✗✕✖×●]/i;
const SUCCESS_LINE = /^\s*(?:ok\b|pass(?:ed)?\b|[✓✔√])|\b0 (?:errors?|fail)|\bPASSED\b/i;
const LONGEST_LINE = 400;
const AROUND = { before: 3, after: 10 };

/** The part of a job's log that tells why it failed, in about `most` characters: the first signs of trouble, and the end. */
export function excerptOf(log: string, most: number): string {
  const lines = plain(failedStepOf(log.replace(TIMESTAMP, '')))
    .split('\n')
    .filter((line) => line.trim() && line !== '##[endgroup]')
    .map((line) => line.replace(/^##\[(?:group\])?(?:(error|warning)\])?/, (_, kind) => (kind ? `${kind}: ` : '')))
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));

  const kept = new Set<number>();
  let size = 0;
  const keep = (index: number, room: number): boolean => {
    const line = lines[index];
    if (line === undefined || kept.has(index)) return true;
    if (size + line.length > room) return false;
    kept.add(index);
    size += line.length + 1;
    return true;
  };
  const keepEnd = (room: number): void => {
    for (let index = lines.length - 1; index >= 0 && keep(index, room); index--);
  };

  keep(0, most);
  keepEnd(most / 3);
  const seen = new Set<string>();
  for (const [index, line] of lines.entries()) {
    if (size + LONGEST_LINE > most) break;
    if (!ERROR_LINE.test(line) || SUCCESS_LINE.test(line)) continue;
    // A line that only repeats itself with other numbers must not crowd out the one that matters.
    const shape = line.replace(/\d+/g, '');
    if (seen.has(shape)) continue;
    seen.add(shape);
    for (let near = index - AROUND.before; near <= index + AROUND.after; near++) keep(near, most);
  }
  keepEnd(most);

  return [...kept]
    .sort((a, b) => a - b)
    .flatMap((index, place, all) => {
      const skipped = index - (all[place - 1] ?? -1) - 1;
      return [...(skipped > 0 ? [`[... ${skipped} lines left out ...]`] : []), lines[index]];
    })
    .join('\n');
}

/** From the start of the first step that failed to the end of the last. What follows is clean-up. */
function failedStepOf(log: string): string {
  const marker = log.includes(`${STEP_FAILED}Process completed`) ? `${STEP_FAILED}Process completed` : STEP_FAILED;
  if (!log.includes(marker)) return log;
  const end = log.indexOf('\n', log.lastIndexOf(marker));
  return log.slice(Math.max(0, log.lastIndexOf(STEP_START, log.indexOf(marker))), end === -1 ? undefined : end);
}
