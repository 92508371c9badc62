import { compareAndSwapRef, readRef } from './refs.js';
import { type Repo, type RepoWithId, withRetry } from './repo.js';
import { listRefMessages } from './repo-reader-rest.js';
import { formatRunRecord, type KnownRun, parseRunRecord, RUN_REFS, type RunRefStore, runRefName } from './run-ref.js';

/** Run refs over REST, for the app, which has no clone. */
export function restRunRefs(repo: Repo): RunRefStore {
  return {
    async read(run) {
      const version = await readRef(repo, runRefName(run));
      if (!version) return undefined;
      const { data } = await withRetry(() => repo.api.rest.git.getCommit({ ...repo.at, commit_sha: version }));
      return { record: parseRunRecord(data.message, run), version };
    },
    write: (run, record, expected) => compareAndSwapRef(repo, runRefName(run), formatRunRecord(record), expected),
  };
}

/** Every run that has a ref. A record that cannot be read goes to `onError`, and does not hide the other runs. */
export async function listRuns(repo: RepoWithId, onError: (error: unknown) => void): Promise<KnownRun[]> {
  return (await listRefMessages(repo, RUN_REFS)).flatMap(({ name: rest, version, message }) => {
    const name = `baton/${rest}`;
    try {
      return { name, version, record: parseRunRecord(message, name) };
    } catch (error) {
      onError(error);
      return [];
    }
  });
}
