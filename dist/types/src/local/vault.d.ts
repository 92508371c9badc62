import type { JournalEvent } from '../journal/events.js';
import { FolderStore } from '../rounds/folder-store.js';
import { type Handle } from '../rounds/store.js';
import type { Git } from '../workspace/git.js';
/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
export declare function vaultsOf(git: Git): Promise<string>;
/** What one isolated run keeps between starts. The caller holds the folder's lock. */
export declare class Vault {
    #private;
    readonly folder: string;
    constructor(folder: string);
    /** The store for a new start, or for the earlier one with this number. */
    store(run?: string): FolderStore;
    get handle(): Handle | undefined;
    /** The folder of the jobs of the start that is running, or that was killed. */
    get jobsFolder(): string | undefined;
    set jobsFolder(folder: string);
    /** The plain copy of the journal lets `status` read it while the run goes on. */
    advance(handle: Handle, events: JournalEvent[]): void;
    append(added: JournalEvent[]): Promise<void>;
    startOver(): void;
}
