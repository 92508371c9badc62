import type { Project, Provider, Task } from '../playbook/model.js';
import type { Backend } from './adapter.js';
export interface ChosenAgent {
    name: string;
    /** `written` keeps its `${VAR}` references, and `provider` has them resolved. */
    written: Provider;
    provider: Provider;
    backend: Backend;
}
/** The agent for a task. Each of its `setbacks` moves it one place along its list of providers, up to the last. */
export declare function chooseAgent(project: Project, task: Task, setbacks: number, host: {
    agentCommand?: string;
    env: NodeJS.ProcessEnv;
}): ChosenAgent;
