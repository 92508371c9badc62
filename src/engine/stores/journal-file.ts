import fs from 'node:fs';
import type { JournalEvent } from '../../core/journal/events.js';
import { HEADER, type ParsedJournal, parseJournal, serialize } from '../../core/journal/format.js';
import { hasCode, messageOf, UserError } from '../../support/errors.js';
import { replaceFile } from '../../support/files.js';

export interface JournalFile {
  /** What the file held when it was opened. */
  events: JournalEvent[];
  append(event: JournalEvent): void;
  close(): void;
}

export function readJournal(file: string): JournalEvent[] {
  return read(file).events;
}

export function writeJournal(file: string, events: JournalEvent[]): void {
  replaceFile(file, HEADER + events.map(serialize).join(''));
}

/** Opens a journal to append to it, dropping a torn last line. The caller holds the run's lock. */
export function openJournal(file: string): JournalFile {
  const { events, intactBytes } = read(file);
  const descriptor = fs.openSync(file, 'a+');
  const written = [fs.readFileSync(descriptor).subarray(0, intactBytes)];
  const write = (text: string): void => {
    try {
      fs.appendFileSync(descriptor, text);
      written.push(Buffer.from(text));
    } catch (error) {
      throw new UserError(`Cannot write to ${file}: ${messageOf(error)}. Fix that and run again to resume.`);
    }
  };

  fs.ftruncateSync(descriptor, intactBytes);
  if (intactBytes === 0) write(HEADER);
  return {
    events,
    append: (event) => write(serialize(event)),
    close() {
      fs.fsyncSync(descriptor);
      restoreIfChanged(file, Buffer.concat(written));
      fs.closeSync(descriptor);
    },
  };
}

/** Puts an old journal aside, so that starting over destroys nothing. */
export function archiveJournal(file: string): void {
  if (fs.existsSync(file)) fs.renameSync(file, file.replace(/\.jsonl$/, `.${Date.now()}.jsonl`));
}

function read(file: string): ParsedJournal {
  try {
    return parseJournal(fs.readFileSync(file), file);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return { events: [], intactBytes: 0 };
    throw error;
  }
}

/** A task may have removed the journal, with `git clean -x`, or written to it. This process knows what it should hold. */
function restoreIfChanged(file: string, written: Buffer): void {
  if (!fs.existsSync(file) || !fs.readFileSync(file).equals(written)) replaceFile(file, written);
}
