import { z } from 'zod';
import { UserError } from '../../support/errors.js';
import { type JournalEvent, journalEvent } from './events.js';

export const FORMAT = 1;
export const JOURNAL_FILE = 'journal.jsonl';
export const HEADER = `${JSON.stringify({ journal: 'baton', format: FORMAT })}\n`;

const header = z.object({ journal: z.literal('baton'), format: z.int().positive() });
const NEWLINE = 0x0a;

export interface ParsedJournal {
  events: JournalEvent[];
  /** Where the last whole line ends. What follows it is a write that was cut short. */
  intactBytes: number;
}

export function serialize(event: JournalEvent): string {
  return `${JSON.stringify(event)}\n`;
}

/** `file` is for error messages. */
export function parseJournal(bytes: Buffer, file: string): ParsedJournal {
  const events: JournalEvent[] = [];
  let start = 0;
  for (let line = 1, end = bytes.indexOf(NEWLINE); end !== -1; line++, end = bytes.indexOf(NEWLINE, start)) {
    const value = parseJson(bytes.toString('utf8', start, end));
    // After a power cut, the torn line may end in a newline all the same.
    if (value === undefined && line > 1 && end === bytes.length - 1) break;
    if (line === 1) checkHeader(value, file);
    else events.push(parseEvent(value, `${file}:${line}`));
    start = end + 1;
  }
  return { events, intactBytes: start };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function checkHeader(value: unknown, file: string): void {
  const { data } = header.safeParse(value);
  if (!data) {
    throw new UserError(`${file} is not a Baton journal. Move it away, or start over with --fresh.`);
  }
  if (data.format > FORMAT) {
    throw new UserError(
      `${file} has journal format ${data.format}, and this Baton reads up to format ${FORMAT}. Upgrade Baton to open it.`,
    );
  }
}

function parseEvent(value: unknown, place: string): JournalEvent {
  const { data } = journalEvent.safeParse(value);
  if (data) return data;
  throw new UserError(
    `${place}: this line of the journal is damaged. Delete it and the lines after it to resume from before it, or start over with --fresh.`,
  );
}
