import type { SessionUpdate, ToolCallUpdate } from '@agentclientprotocol/sdk';
import type { Session } from '../cli/session.js';
export interface Tokens {
    inputTokens?: number;
    outputTokens?: number;
}
/** The tool calls in progress. A request for permission may give only the id of one. */
export type OpenCalls = Map<string, Partial<ToolCallUpdate>>;
export declare function handleUpdate(session: Session, calls: OpenCalls, update: SessionUpdate): void;
