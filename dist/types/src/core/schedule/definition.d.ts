import type { Playbook } from '../../playbook/model.js';
/** A digest of all that a pass vouches for: which tasks are to be done, what each does, and what proves the whole. */
export declare function definitionOf(playbook: Playbook): string;
