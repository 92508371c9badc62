import type { Run } from '../../core/run.js';
import type { WorkspaceForm } from '../../workspace/forms.js';
import type { Snapshot } from '../../workspace/snapshot.js';
interface Known {
    form: WorkspaceForm;
    carried: Set<string>;
    /** The tree as the last turn left it. */
    previous: Snapshot;
    /** The files that the job has named as left behind, which its journal does not hold. */
    named: Set<string>;
}
/** Marks the untracked files that no task of this job has written, so that they are not taken for the next task's work. */
export declare function markAuthors(run: Run, snapshot: Snapshot, { form, carried, previous, named }: Known): void;
export {};
