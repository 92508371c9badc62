import type { Publication } from '../../github/publish/pull-request.js';
import { type Repo } from '../../github/repo.js';
/**
 * Pushes or offers a fix, or runs CI again, and updates the comment. A second call does only what the first left
 * undone.
 */
export declare function publishFix(repo: Repo, publication: Publication): Promise<void>;
