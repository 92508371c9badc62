import type { Turn } from '../../core/schedule/queue.js';
import type { Git } from '../../workspace/git/git.js';
import type { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Engine } from '../engine.js';
import type { Outbox } from './outbox.js';
import type { TurnStore } from './turn-store.js';
export interface JobStoreOptions {
    engine: Engine;
    git: Git;
    writer: TreeWriter;
    outbox: Outbox;
    /** Uploads what the outbox holds, and never fails. */
    flush(): Promise<void>;
}
/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
export declare class JobStore implements TurnStore {
    #private;
    constructor(options: JobStoreOptions);
    beforeTurn({ task, lane }: Turn): Promise<{
        inputsAreUntouched: boolean;
    }>;
    afterTurn({ task }: Turn): Promise<{
        hasChangedTree: boolean;
    }>;
    /** Reports what the work recorded, and undoes whatever it wrote. */
    aroundChecks(work: () => Promise<unknown>): Promise<void>;
    /** Tells the report's reader of something that belongs to no turn. */
    note(note: string): void;
}
