import type { Loaded, LoadOptions } from '../../playbook/load.js';
export interface SpecOptions extends LoadOptions {
    /** The policy's `specs.checks`. */
    checks: string[];
    /** Makes a spec with no check a warning and not an error, so that `baton plan` can show it. */
    isPreview?: boolean;
}
/** The name of the playbook that a path stands for: a spec, a folder of them, or a brief that has none yet. */
export declare function nameOfSpecs(root: string, written: string): string;
/** Compiles specs to a playbook with one task for each. */
export declare function loadSpecs({ root, name, vars, maxTasks, checks, isPreview, }: SpecOptions): Loaded;
