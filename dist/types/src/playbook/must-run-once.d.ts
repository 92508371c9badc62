import type { Playbook, Task } from './model.js';
/** Whether `tasks.always` can apply to a task. A scored task is left out, because its score decides what runs. */
export declare function canBeMadeToRun({ body, score, mustRunOnce }: Task): boolean;
/** The playbook as it is when `tasks.always` is set. */
export declare function withTasksAlways(playbook: Playbook): Playbook;
/** A static or spawned task, with the playbook's default for `mustRunOnce`. */
export declare function withMustRunOnce({ agentsMustRunOnce }: Playbook, task: Task): Task;
