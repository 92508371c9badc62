import type { CommonOptions, PlanOptions } from './options.js';
import { type Output } from './output.js';
/** The commands that read a playbook and run nothing. */
export declare function locate({ dir, playbook, spec }: CommonOptions): {
    root: string;
    name: string;
};
export declare function validate(options: CommonOptions, output: Output): number;
export declare function plan(options: PlanOptions, output: Output): number;
