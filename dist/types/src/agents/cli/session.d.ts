import type { Exit, Usage } from '../../core/journal/events.js';
import type { AgentReply, AgentRequest, ProviderProblem } from '../adapter.js';
/** The state of one agent call, for any CLI. It shows the transcript live, and keeps the last message as the answer. */
export declare class Session {
    #private;
    answer: string;
    usage?: Usage;
    /** The CLI's own account of why it gave up. */
    error?: {
        message: string;
        status?: number;
        kind?: ProviderProblem['kind'];
    };
    constructor(request: AgentRequest);
    /** A whole message from the model. */
    say(text: string): void;
    /** The next piece of a message. */
    sayMore(text: string): void;
    use(tool: string, input?: Record<string, unknown>): void;
    /** Shows one short line that does not come from the model, such as a tool call. */
    note(text: string): void;
    /** Adds one request's tokens. Cached input counts as input. */
    count(input: (number | undefined)[], output: (number | undefined)[]): void;
    reply(exit: Exit, keyAdvice: string): AgentReply;
}
