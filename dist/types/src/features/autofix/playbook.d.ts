import type { Incident } from '../../core/journal/events.js';
import type { Loaded } from '../../playbook/load.js';
export declare const AUTOFIX = "autofix";
export declare const FIX_TASK = "fix";
export declare function fixKeyOf({ pull, suffix }: Pick<Incident, 'pull' | 'suffix'>): string;
/**
 * A failed CI run as a playbook of one task. The files under `protect` may not change. Without it any file may, and
 * `judgeFix` decides from the diff whether the fix needs review.
 */
export declare function loadAutofix(root: string, incident: Incident, protect: string[] | undefined): Loaded;
