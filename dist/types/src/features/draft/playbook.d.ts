import type { Draft } from '../../core/journal/events.js';
import type { Loaded } from '../../playbook/load.js';
export declare const DRAFTING = "_new";
/** The playbook behind `baton new`: one task, whose output is another playbook. */
export declare function loadDrafting(root: string, { name, goal, guide }: Draft): Loaded;
