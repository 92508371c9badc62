import type { Task } from '../../playbook/model.js';
import type { Run } from '../run.js';
/** A task that may yet call an agent. For a verifier, `task.ai` is the verifier's. */
export interface AgentNeed {
    task: Task;
    /** False if the run could pass, or pause for a review, without the call. */
    isCertain: boolean;
}
/** The agents that the rest of a run may call. `isMissing` tests an output, before any task has run. */
export declare function neededAgents(run: Run, isMissing: (output: string) => boolean): AgentNeed[];
/** The tasks that have a turn to come, other than to pass on a person's approval. */
export declare function openTasks(run: Run): Task[];
