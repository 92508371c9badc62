import type { Exit, Usage } from '../../journal/events.js';
import type { Question, Reply, Trouble } from '../adapter.js';
/** What is known of one call so far, whichever CLI it is. It shows the transcript, and keeps only the last message. */
export declare class Session {
    #private;
    answer: string;
    usage?: Usage;
    /** The CLI's own account of why it gave up. */
    error?: {
        message: string;
        status?: number;
        kind?: Trouble['kind'];
    };
    constructor(question: Question);
    /** A whole message from the model. */
    say(text: string): void;
    /** The next piece of a message. */
    sayMore(text: string): void;
    use(tool: string, input?: Record<string, unknown>): void;
    /** One short line that is not the model's. */
    note(text: string): void;
    /** Adds one request's tokens. Cached input counts as input. */
    count(input: (number | undefined)[], output: (number | undefined)[]): void;
    reply(exit: Exit, keyAdvice: string): Reply;
}
