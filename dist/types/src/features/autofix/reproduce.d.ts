import type { Engine, PromptAddition, Refusal } from '../../engine/engine.js';
import type { Task } from '../../playbook/model.js';
/** Before a fix's agent is paid, makes sure that there is a failure here which it could mend. */
export declare function reproduce(engine: Engine, task: Task): Promise<Refusal | undefined>;
/** Shows the first attempt what `reproduce` found. Later attempts get their checks' output as feedback. */
export declare function describeReproduction({ run }: Engine, task: Task): PromptAddition | undefined;
