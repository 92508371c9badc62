import type { Playbook, Task } from '../../playbook/model.js';
/**
 * A digest of all that decides what a task does and what proves it. Its title, edges, model and time limits are left
 * out: changing those does not make finished work wrong.
 *
 * Journals hold these digests. A change to what goes in makes every stored task run again.
 */
export declare function fingerprintOf(playbook: Playbook, task: Task, stub: boolean): string;
export declare function digest(value: unknown): string;
