import type { Desk } from '../github/desk.js';
import type { Pull } from '../github/pulls.js';
import { type Repo } from '../github/repo.js';
import { type CiRun } from './screen.js';
/** What the Action and the app both do about autofix before a fix has a workflow run. Each returns a line for the log. */
export declare function readCiRun({ api, at }: Repo, id: number): Promise<CiRun | undefined>;
export declare function onCiFailed(desk: Desk, ci: CiRun): Promise<string>;
/** `/baton fix`. `epoch` is the command's id, so that hearing of it twice resets nothing. */
export declare function startOver(desk: Desk, pull: {
    number: number;
    head: Pick<Pull['head'], 'ref' | 'sha'>;
}, epoch: string): Promise<void>;
/** `/baton stop` */
export declare function stop({ repo }: Desk, pull: number): Promise<void>;
