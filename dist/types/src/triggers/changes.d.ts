import type { Policy } from '../playbook/policy.js';
/** The names of the playbook folders that these files lie in. Paths are from the top of the repository. */
export declare function touchedPlaybooks(files: string[], project: string): string[];
export declare function isTriggerBranch(branch: string, { branches }: Policy['triggers']): boolean;
