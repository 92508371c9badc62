import type { Task, Vars } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { type SpawnResult } from './register-child.js';
export declare const MANIFEST = "spawn.plan.jsonl";
export type RowResult = SpawnResult & {
    id?: string;
    template?: string;
    lineNumber: number;
};
export interface ApplyOptions {
    inherited: Vars;
    dry?: boolean;
    /** Fields that are not known are passed over. */
    loose?: boolean;
}
/** Spawns a child for each line of JSON. */
export declare function applyRows(engine: Engine, parent: Task, text: string, options: ApplyOptions): RowResult[];
/** Applies a manifest file, and writes the results beside it. */
export declare function applyManifest(engine: Engine, parent: Task, file: string, options: ApplyOptions): RowResult[];
export declare function describeRefusals(results: RowResult[], file: string): string[];
/** Spawns a child for each `<id>/spawn.yml`, and returns what went wrong. Absent if the folder holds no such file. */
export declare function applySpawnFolder(engine: Engine, parent: Task, folder: string): string[] | undefined;
