import type { Diagnostic } from '../playbook/diagnostics.js';
import type { Playbook } from '../playbook/model.js';
/** Where a playbook could pass without its work being done, or trip over itself. `exists` tests a path or glob. */
export declare function weaknessesOf(playbook: Playbook, exists: (pattern: string) => boolean): Diagnostic[];
