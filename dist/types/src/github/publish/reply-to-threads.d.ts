import type { Report } from '../../report/report.js';
import { type Repo } from '../repo.js';
/** Gives one reply to each review comment whose task has passed. `published` is the tip of the run's branch. */
export declare function replyToThreads(repo: Repo, { threads, tasks, git }: Report, published: string): Promise<void>;
