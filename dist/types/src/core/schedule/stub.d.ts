import type { Task } from '../../playbook/model.js';
/** The task as `run --stub` runs it: the stub is its body, it has no checks, and it keeps its review. */
export declare function asStub(task: Task): Task;
