import type { Change } from '../../workspace/change-set.js';
import type { Engine } from '../engine.js';
export declare function describeViolations(violations: Change[]): string | undefined;
/** Names the files that hold a secret, and the variables whose values they are. */
export declare function describeSecrets({ top, env }: Engine, files: string[]): string | undefined;
