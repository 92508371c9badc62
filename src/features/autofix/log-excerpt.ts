import { plain } from '../../report/style.js';
import { groupBy, uniqueBy } from '../../support/collections.js';
import { findFailures, hasWeakWord } from './log-marks.js';

const TIMESTAMP = /^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/gm;
const STEP_START = '##[group]Run ';
const STEP_FAILED = '##[error]';
const LONGEST_LINE = 400;
const AROUND = { before: 3, after: 10 };
/** About what it takes to say that lines were left out. */
const GAP_LENGTH = 30;

interface FailedJob {
  name: string;
  steps?: { number: number; conclusion: string | null }[];
}

/** Legs of one job that failed in the same step mostly say the same, so one log can stand for each group. */
export function groupByFailedStep<Job extends FailedJob>(jobs: Job[]): Job[][] {
  // A leg's values are in brackets after its job's name. A step's name may hold them too, so its number is compared.
  const keyOf = ({ name, steps = [] }: Job): string =>
    JSON.stringify([
      name.replace(/ \(.*?\)(?= \/ |$)/g, ''),
      steps.find((step) => step.conclusion === 'failure')?.number,
    ]);
  return [...groupBy(jobs, keyOf).values()];
}

/**
 * The part of a job's log that tells why it failed, in about `most` characters. Room goes first to the end and to sure
 * marks of failure, and last to lines that only sound like trouble.
 */
export function excerptOf(log: string, most: number): string {
  const served = plain(failedStepOf(log.replace(TIMESTAMP, '')))
    .split('\n')
    .filter((line) => line.trim() && line !== '##[endgroup]')
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
  const lines = served.map((line) => line.replace(/^##\[(?:group|error|warning)\]/, ''));
  const annotated = new Set([...served.keys()].filter((index) => served[index]?.startsWith(STEP_FAILED)));

  const kept = new Set<number>();
  let size = 0;
  const keep = (index: number, room: number): boolean => {
    const line = served[index];
    if (line === undefined || kept.has(index)) return true;
    const gaps = 1 - Number(kept.has(index - 1)) - Number(kept.has(index + 1));
    const cost = line.length + 1 + gaps * GAP_LENGTH;
    if (size + cost > room) return false;
    kept.add(index);
    size += cost;
    return true;
  };
  const keepAll = (indexes: number[], room: number): boolean => indexes.every((index) => keep(index, room));
  const fromEnd = [...lines.keys()].reverse();

  keep(0, most);
  keepAll(fromEnd, most / 8);
  const failures = findFailures(lines, annotated);
  const distinct = withoutRepeats(failures, ({ brief }) => brief.map((index) => lines[index]).join());
  // Of many failures, the first few are shown whole, and then as many as fit are named.
  const explained = distinct.filter(({ detail }) => detail.length > 0);
  explained.every(({ brief, detail }) => keepAll([...brief, ...detail], most * 0.6));
  distinct.every(({ brief }) => keepAll(brief, most * 0.85));
  [...distinct, ...failures].every(({ brief, detail }) => keepAll([...brief, ...detail], most * 0.9));

  keepAll(fromEnd, Math.min(most, size + most / 5));
  const weak = [...lines.keys()].filter((index) => hasWeakWord(lines[index] ?? ''));
  withoutRepeats(weak, (index) => lines[index] ?? '').every((index) =>
    keepAll(
      [index, ...Array.from({ length: AROUND.before + AROUND.after + 1 }, (_, step) => index - AROUND.before + step)],
      most,
    ),
  );
  keepAll(fromEnd, most);

  return [...kept]
    .sort((a, b) => a - b)
    .flatMap((index, place, all) => {
      const skipped = index - (all[place - 1] ?? -1) - 1;
      const line = served[index]?.replace(/^##\[(?:group|(error|warning))\]/, (_, kind) => (kind ? `${kind}: ` : ''));
      return [...(skipped > 0 ? [`[... ${skipped} lines left out ...]`] : []), line];
    })
    .join('\n');
}

/** A line that only repeats itself with other numbers must not crowd out the one that matters. */
function withoutRepeats<Item>(items: Item[], lineOf: (item: Item) => string): Item[] {
  return uniqueBy(items, (item) => lineOf(item).replace(/\d+/g, ''));
}

/** From the start of the first step that failed to the end of the last. What follows is clean-up. */
function failedStepOf(log: string): string {
  const marker = log.includes(`${STEP_FAILED}Process completed`) ? `${STEP_FAILED}Process completed` : STEP_FAILED;
  if (!log.includes(marker)) return log;
  const end = log.indexOf('\n', log.lastIndexOf(marker));
  return log.slice(Math.max(0, log.lastIndexOf(STEP_START, log.indexOf(marker))), end === -1 ? undefined : end);
}
