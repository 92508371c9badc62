import type { Report } from '../report/report.js';
import { type Repo } from './repo.js';
export type Pull = Awaited<ReturnType<Repo['api']['rest']['pulls']['list']>>['data'][number];
/** The newest pull request from a branch of this repository, an open one if there is any. */
export declare function latestPull({ api, at }: Repo, branch: string): Promise<Pull | undefined>;
export declare function openPull(repo: Repo, head: string, base: string, { title, body, labels, draft }: Report['pull']): Promise<Pull | undefined>;
export declare function setDraft({ api }: Repo, pull: Pull, draft: boolean): Promise<void>;
/** Whether a commit is the merge of one of Baton's own pull requests: one with `work`, or with `specs` that are yet to be built. */
export declare function ownMerge({ api, at }: Repo, commit: string): Promise<'work' | 'specs' | undefined>;
