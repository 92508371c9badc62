import type { EventOf } from '../../core/journal/events.js';
import type { Task } from '../../playbook/model.js';
import { type Change } from '../../workspace/change-set.js';
import type { Snapshot, SnapshotScope } from '../../workspace/snapshot.js';
import type { Unpublishable } from '../../workspace/unpublishable.js';
import type { Engine } from '../engine.js';
/** What a step of a turn changed, once its changes to protected files have been undone. */
export interface Watched<Result> {
    result: Result;
    /** The undone changes that count against the task. Ignored files do not: they are mostly what tools drop as they run. */
    violations: Change[];
    /** The files that hold a secret. */
    secrets: string[];
    /** Empty unless the step is an agent's body. */
    unpublishable: Unpublishable[];
    hasProgress: boolean;
    patch(): Promise<string | undefined>;
    /** Empty unless an agent has a hand in the task. */
    summary(): Pick<EventOf<'attempt-ended'>, 'delta' | 'ignored' | 'files'>;
}
/** The name of the snapshot that lets the next start undo what an agent did before its run was killed. */
export declare const PROTECTED_SNAPSHOT = "protected";
export declare const UNDONE = "undone";
export declare const HOLDS_A_SECRET = "holds a secret";
/**
 * Runs one step of a turn, judges its change set, and undoes what is forbidden. A step that is not the body runs checks,
 * or a score or a verdict, and what it writes is marked as no work of the task's.
 */
export declare function watchChanges<Result>(engine: Engine, task: Task, step: () => Promise<Result>, { isBody }?: {
    isBody?: boolean | undefined;
}): Promise<Watched<Result>>;
/** Where work is published, a body starts from the files that a clone would have. A loop may count its waves in such a file. */
export declare function undoCheckEdits(engine: Engine, task: Task): Promise<void>;
/** A snapshot of the engine's tree that can restore all that is protected from a task. */
export declare function snapshotFor(engine: Engine, task: Task): Promise<{
    scope: SnapshotScope;
    snapshot: Snapshot;
}>;
/** In place, what was undone may be a person's edit, so the note says where it is kept. A job's folder does not outlive it. */
export declare function noteUndone({ run }: Engine, task: Task, what: string, undone: Change[], aside: string): void;
