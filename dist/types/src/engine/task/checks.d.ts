import type { CheckResult, Evidence, Exit } from '../../core/journal/events.js';
import type { Check, Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Results from one unchanging tree, so that identical commands run once. */
export type CheckCache = Map<string, Exit>;
export declare function gatherEvidence(engine: Engine, task: Task, checks: Check[], cache?: CheckCache): Promise<Evidence>;
export declare function runChecks(engine: Engine, checked: Task | undefined, checks: Check[], cache?: CheckCache): Promise<CheckResult[]>;
