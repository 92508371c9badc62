import type { Difference } from '../guard/baseline.js';
import type { Task } from '../playbook/model.js';
import type { Engine } from './engine.js';
/**
 * Runs something that an agent has a hand in, and then undoes its changes to protected files. `violations` leaves out
 * files that git ignores, which are mostly what tools drop as they run.
 */
export declare function guarded<Result>(engine: Engine, task: Task, action: () => Promise<Result>): Promise<{
    result: Result;
    violations: Difference[];
}>;
export declare function describeViolations(violations: Difference[]): string | undefined;
export declare function describeLeak({ root, top, env }: Engine, files: string[]): string | undefined;
/** The files written since `since`, and those `suspected` already, that hold a secret. Ignored ones count only as outputs. */
export declare function taintedFiles(engine: Engine, task: Task, since: number, suspected: string[]): Promise<string[]>;
