import { type Repo } from './repo.js';
/**
 * Asks the API, since a comment's `author_association` does not say what its author may do. Throws if GitHub is down
 * or rate limited, so that the caller can ask again later and does not turn a writer away for good.
 */
export declare function mayWrite({ api, at }: Repo, username: string): Promise<boolean>;
