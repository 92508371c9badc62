import type { Flake } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
/** The flaky checks of a task, or with no task, of the playbook. */
export declare function flakesOf({ state }: Run, task: string | undefined): Flake[];
export declare function flakeWarning({ state, graph, playbook }: Run): string | undefined;
