import { type CiRun } from '../../github/ci-runs.js';
import type { EventContext } from '../../github/event-context.js';
import type { Pull } from '../../github/pulls.js';
/** What the Action and the app do about a failed CI run, and about autofix's commands. */
export declare function onCiFailed(context: EventContext, ci: CiRun): Promise<string>;
/**
 * `/baton fix`. `epoch` is the command's id, so that a command that is delivered twice resets the attempts only once.
 */
export declare function startOver(context: EventContext, pull: {
    number: number;
    head: Pick<Pull['head'], 'ref' | 'sha'>;
}, epoch: string): Promise<void>;
/** `/baton stop` */
export declare function stop({ repo }: EventContext, pull: number): Promise<void>;
