import { type Repo, type RepoWithId } from './repo.js';
import { type KnownRun, type RunRefStore } from './run-ref.js';
/** Run refs over REST, for the app, which has no clone. */
export declare function restRunRefs(repo: Repo): RunRefStore;
/** Every run that has a ref. A record that cannot be read goes to `onError`, and does not hide the other runs. */
export declare function listRuns(repo: RepoWithId, onError: (error: unknown) => void): Promise<KnownRun[]>;
