import type { AgentRequest } from './adapter.js';
import type { ChosenAgent } from './choose-agent.js';
/** What would stop an agent's first call. */
export interface SetupProblem {
    message: string;
    /** The program that is missing or cannot sign in. Absent if no command could mend the problem. */
    program?: string;
}
type AgentHost = Pick<AgentRequest, 'root' | 'env' | 'toolFolder' | 'trustCheckout' | 'versions'>;
/** Looks for a missing program or key, without running anything. Whether a key is accepted shows only in a call. */
export declare function setupProblemOf({ name, provider }: ChosenAgent, host: AgentHost): SetupProblem | undefined;
export {};
