import type { Pull } from '../../github/pulls.js';
import { type Repo } from '../../github/repo.js';
import { type Counts } from './counts.js';
export type HoldoutVerdict = Counts | 'running' | 'broken';
/** The open pull requests whose branches are in the project's own repository. A fork's code must not meet the scenarios. */
export declare function ownPulls({ api, at }: Repo): Promise<Pull[]>;
export declare function hasVerdict({ api, at }: Repo, ref: string): Promise<boolean>;
export declare function postVerdict(project: Repo, sha: string, verdict: HoldoutVerdict): Promise<void>;
