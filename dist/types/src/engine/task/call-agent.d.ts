import type { AgentReply, Role } from '../../agents/adapter.js';
import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
export interface TaskAgent {
    name: string;
    /** Waits out rate limits and outages. A reply that still has trouble ran out of retries, or of budget. */
    ask(role: Role, prompt: string): Promise<AgentReply>;
}
/** The agent that serves a task. Throws if it is not set up, before an attempt is spent on it. */
export declare function agentFor(engine: Engine, task: Task, { isCapped }?: {
    isCapped?: boolean | undefined;
}): TaskAgent;
/** How far along its list of providers a task has moved. */
export declare function setbacksOf(run: Run, task: Task): number;
