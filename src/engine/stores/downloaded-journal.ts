import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import type { JournalEvent } from '../../core/journal/events.js';
import { JOURNAL_FILE, parseJournal } from '../../core/journal/format.js';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';

/** The events in a journal, or in a downloaded artifact: its zip or its folder. */
export function readDownloaded(artifact: string): JournalEvent[] {
  const file = fs.statSync(artifact, { throwIfNoEntry: false })?.isDirectory()
    ? path.join(artifact, JOURNAL_FILE)
    : artifact;
  const bytes = tryRead(() => {
    const content = fs.readFileSync(file);
    return content.toString('latin1', 0, 2) === 'PK'
      ? unzipSync(content, { filter: ({ name }) => name === JOURNAL_FILE })[JOURNAL_FILE]
      : content;
  });
  const events = bytes ? parseJournal(Buffer.from(bytes), file).events : [];
  if (events.length === 0)
    throw new UserError(
      `${artifact} holds no journal. Download the run's newest artifact whose name begins with baton-journal.`,
    );
  return events;
}
