import type { Incident } from '../../core/journal/events.js';
import type { Loaded } from '../../playbook/load.js';
export declare const AUTOFIX = "autofix";
export declare const FIX_TASK = "fix";
/**
 * A failed CI run as a playbook of one task. `protect` replaces the default protection of tests and their
 * configuration.
 */
export declare function loadAutofix(root: string, incident: Incident, protect: string[] | undefined): Loaded;
