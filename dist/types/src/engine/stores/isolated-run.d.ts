import type { JournalEvent } from '../../core/journal/events.js';
import type { Git } from '../../workspace/git/git.js';
import { type Handle } from './artifacts.js';
import { FolderStore } from './folder-artifacts.js';
/** Where isolated runs are kept: inside the git folder, so that the working tree is left alone. */
export declare function isolatedRunsFolder(git: Git): Promise<string>;
/** What one isolated run keeps between starts. The caller holds the folder's lock. */
export declare class IsolatedRunStore {
    #private;
    readonly folder: string;
    constructor(folder: string);
    /** The store for a new start, or for the earlier one with this number. */
    store(run?: string): FolderStore;
    get handle(): Handle | undefined;
    /** The branch that the run was last started on. A damaged journal names none. */
    get base(): string | undefined;
    /** The folder of the jobs of the start that is running, or that was killed. */
    get jobsFolder(): string | undefined;
    set jobsFolder(folder: string);
    /** The plain copy of the journal lets `status` read it while the run goes on. */
    advance(handle: Handle, events: JournalEvent[]): void;
    append(added: JournalEvent[]): Promise<void>;
    startOver(): void;
}
