import type { Engine } from '../execute/engine.js';
import type { NewEvent } from '../journal/events.js';
import type { RunState } from '../journal/state.js';
import type { Redactor } from '../secrets/redactor.js';
import { type BranchState } from './history.js';
import type { Site } from './site.js';
import { type Source } from './source.js';
/** Makes commits of the work of a run that is done in one job's checkout, so that it can be published or resumed. */
export declare class Solo {
    #private;
    constructor(site: Site);
    /** Records where the run starts, lays the work so far over the checkout, and prepares the job. */
    enter(engine: Engine, source: Source, branch: BranchState, resumes: boolean): Promise<void>;
    /** Commits what has changed since the last time, and has `record` put that in the journal whose state this is. */
    commit(state: RunState, message: string, redactor: Redactor, record: (event: NewEvent) => void, alsoWanted?: string[]): Promise<void>;
}
