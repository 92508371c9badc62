import type { AgentRequest } from '../adapter.js';
export interface PromptInput {
    text: string;
    /** Holds the whole prompt when `text` could not. The CLI must be allowed to read there. */
    folder?: string;
}
/** What a CLI is sent. `loaded` names the instruction files that it reads by itself. */
export declare function inputFor(request: AgentRequest, loaded: string[]): PromptInput;
/** The flags that keep a checkout's hooks from running also drop its instructions, so the prompt carries them. */
export declare function withInstructions({ root, prompt }: AgentRequest, loaded: string[]): string;
