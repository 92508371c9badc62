import fs from 'node:fs';
import path from 'node:path';
import { hasCode, messageOf, UserError } from '../errors.js';
import { replaceFile } from '../files.js';
import type { JournalEvent } from './events.js';
import { HEADER, type ParsedJournal, parseJournal, serialize } from './format.js';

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
  const write = (text: string): void => {
    try {
      fs.appendFileSync(descriptor, text);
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
      restoreIfRemoved(descriptor, file);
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

/** A task that runs `git clean -x` removes the journal, but the open descriptor still has all of it. */
function restoreIfRemoved(descriptor: number, file: string): void {
  if (fs.existsSync(file)) return;
  const bytes = Buffer.alloc(fs.fstatSync(descriptor).size);
  fs.readSync(descriptor, bytes, 0, bytes.length, 0);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, bytes);
}
