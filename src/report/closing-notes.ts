import type { Attempt, TaskState } from '../core/journal/state.js';
import { hasFailed } from '../core/schedule/verification.js';
import { truncate } from '../support/text.js';
import { oneLine, plain } from './style.js';

/** What an agent says at the end of its answer. Each entry is a paragraph or a list item, as one line. */
export interface ClosingNotes {
  summary: string[];
  /** Absent if the agent did not speak of assumptions, and empty if it said that it made none. */
  assumptions?: string[];
  learnt: string[];
}

const LABELS = {
  summary: 'summary',
  assumptions: 'assumptions?(?: made)?|assumed',
  learnt: '(?:lessons? |what I )?learn(?:t|ed)(?: about the project)?|learnings?|lessons?',
};
const NAMED_LABELS = Object.entries(LABELS).map(([part, words]) => `(?<${part}>${words})`);
/** A label is followed by a colon, or stands alone on its line. It may be a heading, a list item or bold. */
const LABEL = new RegExp(`^[#*_\\s-]{0,10}(?:${NAMED_LABELS.join('|')})[*_]{0,3}\\s?(?::[*_]{0,3}|$)(?<rest>.*)$`, 'i');
const NOTHING =
  /^(?:(?:none|nothing|no assumptions?)(?: (?:new|made|were made|notable|of note))?|n\/a|<.*>)?[.\s–—-]*$/i;
const LIST_MARK = /^\s*(?:[-*•]|\d+[.)])\s+/;
const FENCED = /^[ \t]*```[\s\S]*?(?:^[ \t]*```.*$|(?![\s\S]))/gm;
const GAP = /\[\.\.\. \d+ characters left out \.\.\.\]/;
const QUESTION = /^[^\w\n]*BLOCKED\W{0,3}:[\s\S]*/m;
const MOST_ENTRIES = 8;
const MOST_UNLABELLED = 3;
const ENTRY_LIMIT = 600;

/** Reads the notes however they are laid out. With no summary among them, the end of the other prose stands for one. */
export function readClosingNotes(answer: string): ClosingNotes {
  const text = plain(answer).replace(QUESTION, '').replace(GAP, '\n');
  const unlabelled: string[] = [];
  const parts = new Map<string, string[]>();
  let lines = unlabelled;
  // Some agents put the notes themselves in a fence. Any other fence holds code or output.
  const prose = text.replace(FENCED, (block) => (/^summary:/im.test(block) ? block.replace(/^.*```.*$/gm, '') : ''));
  for (const line of prose.split('\n')) {
    const found = LABEL.exec(line.trimEnd())?.groups;
    const part = Object.keys(LABELS).find((name) => found?.[name]);
    if (part) {
      lines = [];
      parts.set(part, lines);
    }
    lines.push(found?.rest ?? line);
  }
  const entries = (part: keyof typeof LABELS): string[] => entriesOf(parts.get(part) ?? []).slice(0, MOST_ENTRIES);
  return {
    summary: parts.has('summary') ? entries('summary') : entriesOf(unlabelled).slice(-MOST_UNLABELLED),
    assumptions: parts.has('assumptions') ? entries('assumptions') : undefined,
    learnt: entries('learnt'),
  };
}

function entriesOf(lines: string[]): string[] {
  return lines
    .map((line) => line.replace(LIST_MARK, '\n').replace(/^#+ .*/, ''))
    .join('\n')
    .split(/\n\s*\n/)
    .map((entry) => truncate(oneLine(entry).replace(/\*\*(\w[^*]*)\*\*/g, '$1'), ENTRY_LIMIT))
    .filter((entry) => !NOTHING.test(entry) && !/^\{\s*"/.test(entry));
}

/** The attempts whose work is in the files, and not yet on the base branch. */
export function unmergedAttempts({ attempts }: Readonly<TaskState>): Attempt[] {
  return attempts.filter(
    ({ end, isDiscarded, isMerged, scored }) => end && !isDiscarded && !isMerged && scored?.kept !== false,
  );
}

/**
 * The notes of several attempts as one. A failed attempt's summary is left out, since the next agent is asked to cover
 * its work. The latest assumptions replace earlier ones, which a person may have corrected.
 */
export function notesOf(attempts: Attempt[]): Required<ClosingNotes> {
  const all = attempts.map((attempt) => ({ attempt, ...readClosingNotes(attempt.end?.answer ?? '') }));
  const held = all.filter(({ attempt }) => !hasFailed(attempt) && attempt.end?.question === undefined);
  const told = held.length > 0 ? held : all.slice(-1);
  const distinct = (entries: string[]): string[] => [...new Set(entries)].slice(-MOST_ENTRIES);
  return {
    summary: distinct(told.flatMap(({ summary }) => summary)),
    assumptions: all.findLast(({ assumptions }) => assumptions)?.assumptions ?? [],
    learnt: distinct(told.flatMap(({ learnt }) => learnt)),
  };
}
