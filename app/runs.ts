import { LEDGER_REFS, parseEntry } from '../src/github/run-ref.js';
import type { KnownRun } from '../src/github/triggers/handle-command.js';
import { notesUnder } from './objects.js';
import type { InstalledRepo } from './place.js';

/** Every run in the repository's ledger. An entry that cannot be read does not hide the others. */
export async function knownRuns(place: InstalledRepo): Promise<KnownRun[]> {
  return (await notesUnder(place, LEDGER_REFS)).flatMap(({ name: rest, version, message }) => {
    const name = `baton/${rest}`;
    try {
      return { name, version, entry: parseEntry(message, name) };
    } catch (error) {
      place.log.warn({ err: error }, 'Passed over a ledger entry');
      return [];
    }
  });
}
