import type { CommonOptions } from './options.js';
/** The project and the playbook that the command line names. `--spec` may be relative to `--dir`, here or the root. */
export declare function locatePlaybook({ dir, playbook, spec }: CommonOptions): {
    root: string;
    name: string;
};
