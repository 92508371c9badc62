import type { Project, Provider, Task } from '../playbook/model.js';
import type { Backend } from './adapter.js';
export interface ChosenAgent {
    name: string;
    /** As it is written, and with its variables resolved. */
    written: Provider;
    provider: Provider;
    backend: Backend;
}
/** The agent for a task. `rung` counts its setbacks: each moves it on to the next provider in its list, if it has one. */
export declare function chooseAgent(project: Project, task: Task, rung: number, host: {
    agentCommand?: string;
    env: NodeJS.ProcessEnv;
}): ChosenAgent;
