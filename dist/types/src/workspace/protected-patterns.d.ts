import type { Run } from '../core/run.js';
import type { Task } from '../playbook/model.js';
import type { ProtectionRules } from './protection.js';
/** What an agent may not change in a task's turn. `project` is the project's folder, and `globs` are the policy's. */
export declare function protectionRules(run: Run, task: Task, project: string, globs: string[]): ProtectionRules;
