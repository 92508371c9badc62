import type { RunCall } from './call.js';
import { type Repo } from './repo.js';
export interface Workflow {
    /** Its file's name. */
    file: string;
    /** The default branch, which no agent writes. */
    ref: string;
}
/** A dispatch that is repeated starts two workflow runs. The ledger lets only one of them do anything. */
export declare function dispatch({ api, at }: Repo, { file, ref }: Workflow, call: RunCall): Promise<void>;
/** False if the workflow run is already over. */
export declare function cancelRun({ api, at }: Repo, id: number): Promise<boolean>;
/** The page of each job whose name ends in one of these matrix values. A link is not worth failing for. */
export declare function locateJobs(repo: Repo, run: string, names: string[]): Promise<Record<string, string>>;
export declare function runUrl({ url }: Pick<Repo, 'url'>, run: string | number): string;
