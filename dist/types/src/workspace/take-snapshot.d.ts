import type { ContentStore } from './content-store.js';
import type { WorkspaceForm } from './forms.js';
import { type FileState, type Snapshot, type SnapshotScope } from './snapshot.js';
interface Sources {
    top: string;
    form: WorkspaceForm;
    contents: ContentStore;
    /** What has not changed since this snapshot is not read again. */
    previous: Snapshot;
}
export declare function takeSnapshot(sources: Sources, scope: SnapshotScope): Promise<Snapshot>;
/** A file's bytes, or the target of a link. Undefined for a pipe or a socket, where reading could wait for ever. */
export declare function readContent(top: string, file: string, state: FileState): Buffer | undefined;
export {};
