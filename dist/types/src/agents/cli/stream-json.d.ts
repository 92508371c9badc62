import type { Session } from './session.js';
interface Tokens {
    input_tokens?: number;
    output_tokens?: number;
    cache_read_input_tokens?: number;
    cache_creation_input_tokens?: number;
}
interface ContentBlock {
    type: string;
    text?: string;
    name?: string;
    input?: Record<string, unknown>;
    is_error?: boolean;
    content?: unknown;
}
/** A line of Claude Code's `stream-json`, which Qwen Code follows. */
export interface MessageEvent {
    type: string;
    subtype?: string;
    message?: {
        id?: string;
        model?: string;
        content: ContentBlock[];
        usage?: Tokens;
    };
    is_error?: boolean;
    result?: string;
    usage?: Tokens;
}
export declare function showMessage(session: Session, { type, message }: MessageEvent): void;
export {};
