import { parseRunRecord, RUN_REFS } from '../src/github/run-ref.js';
import type { KnownRun } from '../src/github/triggers/handle-command.js';
import type { InstalledRepo } from './installed-repo.js';
import { notesUnder } from './read-repository.js';

/** Every run in the repository's ledger. An entry that cannot be read does not hide the others. */
export async function listRuns(repo: InstalledRepo): Promise<KnownRun[]> {
  return (await notesUnder(repo, RUN_REFS)).flatMap(({ name: rest, version, message }) => {
    const name = `baton/${rest}`;
    try {
      return { name, version, record: parseRunRecord(message, name) };
    } catch (error) {
      repo.log.warn({ err: error }, 'Passed over a ledger entry');
      return [];
    }
  });
}
