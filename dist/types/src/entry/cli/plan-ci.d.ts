import type { PlanOptions } from './options.js';
import { type Output } from './output.js';
export declare function planCi({ ci, job, step, matrix, dir, playbook }: PlanOptions, output: Output): Promise<number>;
