import type { SessionUpdate, ToolCallUpdate } from '@agentclientprotocol/sdk';
import type { Session } from '../cli/session.js';

export interface Tokens {
  inputTokens?: number;
  outputTokens?: number;
}

/** The tool calls in progress. A request for permission may give only the id of one. */
export type OpenCalls = Map<string, Partial<ToolCallUpdate>>;

export function handleUpdate(session: Session, calls: OpenCalls, update: SessionUpdate): void {
  switch (update.sessionUpdate) {
    case 'agent_message_chunk': {
      if (update.content.type === 'text') session.sayMore(update.content.text);
      // Qwen Code reports each request's tokens here.
      const usage = update._meta?.usage as Tokens | undefined;
      if (usage) session.count([usage.inputTokens], [usage.outputTokens]);
      break;
    }
    case 'tool_call':
    case 'tool_call_update': {
      const { toolCallId, status, kind, rawInput } = update;
      const known = calls.get(toolCallId);
      if (!known && update.title) session.use(update.title, rawInput as Record<string, unknown>);
      if (status === 'completed' || status === 'failed') calls.delete(toolCallId);
      else calls.set(toolCallId, { kind: kind ?? known?.kind, rawInput: rawInput ?? known?.rawInput });
      break;
    }
    case 'usage_update':
      if (update.cost?.currency === 'USD' && update.cost.amount >= 0)
        session.usage = { ...session.usage, usd: update.cost.amount };
      break;
  }
}
