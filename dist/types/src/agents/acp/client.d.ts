import type { Exit } from '../../journal/events.js';
import type { Program, Question } from '../adapter.js';
import type { Session } from '../cli/session.js';
interface Turn {
    prompt: string;
    /** Chosen if the agent offers it. */
    model?: string;
}
/** Starts an agent, has one turn with it in a new session, and ends it. */
export declare function runAcpAgent(question: Question, session: Session, program: Program, turn: Turn): Promise<Exit>;
export {};
