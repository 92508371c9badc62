import type { Report } from '../report/report.js';
import type { PullText } from './publish/pull-request-text.js';
import { type Repo } from './repo.js';
export type Pull = Awaited<ReturnType<Repo['api']['rest']['pulls']['list']>>['data'][number];
export declare const FORK_REASON = "Baton does not run a fork's code, since that would hand it the repository's secrets. Push the commits to a branch here.";
/** The newest pull request from a branch of this repository, an open one if there is any. */
export declare function latestPull({ api, at }: Repo, branch: string): Promise<Pull | undefined>;
export declare function openPull(repo: Repo, head: string, base: string, { title, body, labels, draft }: Report['pull']): Promise<Pull | undefined>;
/** Brings the title and the body up to date, and keeps what people wrote. */
export declare function updatePull({ api, at }: Repo, pull: Pull, wanted: PullText): Promise<void>;
export declare function setDraft({ api }: Repo, pull: Pull, draft: boolean): Promise<void>;
