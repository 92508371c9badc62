import type { MarkStatus } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Vars } from '../../playbook/model.js';
/** A task as the `converge` command shows it. */
export interface LedgerRow {
    id: string;
    status: MarkStatus;
    source: 'static' | 'spawned';
    parent?: string;
    taskPath: string;
    params: Vars;
    metadata: {
        wave: number;
        reasoning?: string;
    };
}
/** Every task, with the children of bodies that are still running. A mark shows until the task has a verdict. */
export declare function listTasks(run: Run): LedgerRow[];
