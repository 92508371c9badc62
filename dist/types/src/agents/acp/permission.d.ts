import type { RequestPermissionRequest, RequestPermissionResponse, ToolCallUpdate } from '@agentclientprotocol/sdk';
import { type Access } from '../cli/allowed-tools.js';
export declare function isAllowed(access: Access, { kind, rawInput }: Partial<ToolCallUpdate>): boolean;
/** Answers for this call only, because an agent may save an "always" answer in the checkout. */
export declare function answerWith(allowed: boolean, { options }: RequestPermissionRequest): RequestPermissionResponse;
