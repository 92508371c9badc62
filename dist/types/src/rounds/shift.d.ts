import type { Engine } from '../execute/engine.js';
import { type Job } from '../journal/events.js';
import type { Git } from '../workspace/git.js';
import type { Worktree } from '../workspace/worktree.js';
import type { Outbox } from './outbox.js';
interface Tools {
    engine: Engine;
    git: Git;
    worktree: Worktree;
    outbox: Outbox;
    flush(): Promise<void>;
    job: Job;
    /** Whether the plan counts this round as one in which an agent ran. */
    agentsAllowed: boolean;
}
/** What one work job does, in one working tree, one task at a time. */
export declare class Shift {
    #private;
    constructor(tools: Tools);
    work(): Promise<void>;
}
export {};
