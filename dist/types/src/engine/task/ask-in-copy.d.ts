import type { AgentReply, Role } from '../../agents/adapter.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Asks in a copy of the files, so that the agent can neither change the work nor read how it was done. */
export declare function askInCopy(engine: Engine, task: Task, role: Role, prompt: string): Promise<AgentReply>;
