import type { Repo } from '../github/repo.js';
import { type FixRecord } from './record.js';
/** One comment says how autofix stands, and is edited in place. */
export declare function tell(repo: Repo, pull: number, headline: string, ...paragraphs: (string | false | undefined)[]): Promise<void>;
/** A comment of its own, since an edit notifies nobody. */
export declare function handOver(repo: Repo, pull: number, record: FixRecord): Promise<void>;
