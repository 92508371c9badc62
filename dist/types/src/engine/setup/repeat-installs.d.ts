import type { Evidence } from '../../core/journal/events.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/**
 * Runs the recipe's installs and builds again after an agent's attempt, so that its checks see what CI would.
 * Returns evidence against the attempt if one of them fails. A slot is left alone: it shares the tree's dependencies.
 */
export declare function repeatInstalls(engine: Engine, task: Task): Promise<Evidence | undefined>;
