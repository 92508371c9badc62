import type { Loaded } from '../../playbook/load.js';
/** The playbook of the private repository: for each mirrored spec, an agent that has never seen the source decides on a scenario. */
export declare function loadScenarios(root: string): Loaded;
