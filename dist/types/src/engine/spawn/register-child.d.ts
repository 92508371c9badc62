import type { Task, Vars } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
export interface SpawnRequest {
    /** Defaults to the template's own id. */
    id?: string;
    template: string;
    /** The text of a TASK.md that is in no file. */
    text?: string;
    vars: Vars;
    inherited: Vars;
    after: string[];
    dry?: boolean;
    /** If the template declares no vars, each of its placeholders needs a value. */
    strict?: boolean;
}
export type RefusalCode = 'duplicate-id' | 'template-not-found' | 'missing-vars' | 'malformed-frontmatter' | 'unsafe-id' | 'unknown-field' | 'limit';
export interface Refusal {
    ok: false;
    errorCode: RefusalCode;
    error: string;
    missing?: string[];
}
export type SpawnResult = Refusal | {
    ok: true;
    id: string;
    taskMdPath: string;
    idempotent: boolean;
};
export declare function refuse(errorCode: RefusalCode, error: string, missing?: string[]): Refusal;
/**
 * Registers a child of `parent`. Every way to spawn ends here.
 *
 * It goes into the journal at once, not when the body ends: bodies guard their spawns with marker files, so one that
 * is killed and run again will not ask twice.
 */
export declare function registerChild(engine: Engine, parent: Task, request: SpawnRequest): SpawnResult;
