import type { Task } from '../playbook/model.js';
/** The task as `run --stub` sees it: its stub for a body, no contract, and its review gate if it has one. */
export declare function asStub(task: Task): Task;
