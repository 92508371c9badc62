import type { Diagnostic } from '../../playbook/diagnostics.js';
import type { Playbook } from '../../playbook/model.js';
/**
 * Warns where a playbook could pass without its work being done, or where its tasks could conflict. `exists` tests a
 * path or glob.
 */
export declare function lintPlaybook(playbook: Playbook, exists: (pattern: string) => boolean): Diagnostic[];
