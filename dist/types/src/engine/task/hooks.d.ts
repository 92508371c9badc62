import type { ProjectEvent, Task, TaskEvent } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Runs the hooks on a task's event. Returns what went wrong, if a blocking one failed. */
export declare function runTaskHooks(engine: Engine, task: Task, event: TaskEvent): Promise<string | undefined>;
/** Runs the executable that project.yaml gives for an event. Its failure is recorded and changes nothing. */
export declare function runProjectHook(engine: Engine, event: TaskEvent | ProjectEvent, task?: Task): Promise<void>;
