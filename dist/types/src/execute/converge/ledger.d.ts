import type { MarkStatus } from '../../journal/events.js';
import type { Vars } from '../../playbook/model.js';
import type { Run } from '../../schedule/run.js';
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
export declare function ledger(run: Run): LedgerRow[];
