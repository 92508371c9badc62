import type { RequestPermissionRequest, RequestPermissionResponse, ToolCallUpdate } from '@agentclientprotocol/sdk';
import { type Access, allows, allowsCommand } from '../cli/allowed-tools.js';

/** The tools that permit each kind of ACP call. If the task limits its tools, any other kind is refused. */
const TOOLS: Record<string, string[]> = {
  read: ['Read'],
  search: ['Grep', 'Glob'],
  edit: ['Edit', 'Write'],
  fetch: ['WebFetch'],
  delete: ['Bash'],
  move: ['Bash'],
};

export function isAllowed(access: Access, { kind, rawInput }: Partial<ToolCallUpdate>): boolean {
  if (kind !== 'execute') return kind === 'think' || allows(access, ...(TOOLS[kind ?? ''] ?? []));
  const { command } = (rawInput ?? {}) as { command?: unknown };
  return allowsCommand(access, typeof command === 'string' ? command : '');
}

/** Answers for this call only, because an agent may save an "always" answer in the checkout. */
export function answerWith(allowed: boolean, { options }: RequestPermissionRequest): RequestPermissionResponse {
  const option = options.find(({ kind }) => kind === (allowed ? 'allow_once' : 'reject_once'));
  return { outcome: option ? { outcome: 'selected', optionId: option.optionId } : { outcome: 'cancelled' } };
}
