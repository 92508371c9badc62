import { plain } from '../../report/style.js';
import { findFailures, hasWeakWord } from './log-marks.js';

/** What differs between two runs of one failure: addresses, ids, temporary files, times and line numbers. */
const ACCIDENTS = /\b0x[\da-f]+|\b(?=[a-f-]{0,8}\d)[\da-f-]{8,}\b|\/tmp\/\S+|\(?\d[\d.]*(?: ?[mµn]?s\b|m(?=\d))?\)?/gi;

/** Whether one output reports all the failures that the other does. */
export function isSameFailure(one: string, other: string): boolean {
  const outputs = [one, other].map((output) => plain(output).split('\n'));
  // The surest kind of line that either has decides.
  for (const select of [markedLines, (lines: string[]) => lines.filter(hasWeakWord), (lines: string[]) => lines]) {
    const [fewer, more] = outputs.map((lines) => withoutAccidents(select(lines))).sort((a, b) => a.size - b.size);
    if (fewer?.size) return [...fewer].every((line) => more?.has(line));
    if (more?.size) return false;
  }
  return true;
}

function markedLines(lines: string[]): string[] {
  return findFailures(lines, new Set()).flatMap(({ brief }) => brief.map((index) => lines[index] ?? ''));
}

function withoutAccidents(lines: string[]): Set<string> {
  return new Set(lines.map((line) => line.replace(ACCIDENTS, '').replace(/\s/g, '')).filter(Boolean));
}
