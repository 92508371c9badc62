import type { Exit } from '../../core/journal/events.js';
import type { AgentRequest, Program } from '../adapter.js';
import type { Session } from '../cli/session.js';
interface AcpPrompt {
    prompt: string;
    /** The model to select, if the agent offers it. */
    model?: string;
}
/** Starts an agent, has one turn with it in a new session, and ends it. */
export declare function runAcpAgent(request: AgentRequest, session: Session, program: Program, turn: AcpPrompt): Promise<Exit>;
export {};
