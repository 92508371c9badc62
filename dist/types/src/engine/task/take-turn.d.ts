import type { NewEvent } from '../../core/journal/events.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** The event that ends a turn. The loop records it once the turn's work is in the run's tree. */
export type TurnOutcome = Extract<NewEvent, {
    type: 'task-passed' | 'task-failed' | 'task-waiting';
}>;
/**
 * Works on a task until it has passed, has failed, or must wait. `nextStep` decides, and this carries out each step.
 *
 * A check may depend on where the project is, so in place its failure in a slot is not final. Such a turn has no outcome, and the task
 * takes another in the run's own tree.
 */
export declare function takeTurn(engine: Engine, task: Task, inputsAreUntouched: boolean): Promise<TurnOutcome | undefined>;
