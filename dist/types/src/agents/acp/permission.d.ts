import type { RequestPermissionRequest, RequestPermissionResponse, ToolCallUpdate } from '@agentclientprotocol/sdk';
import { type Access } from '../cli/access.js';
export declare function isAllowed(access: Access, { kind, rawInput }: Partial<ToolCallUpdate>): boolean;
/** Only ever for this once: an agent may store a lasting answer in the checkout. */
export declare function answerWith(allowed: boolean, { options }: RequestPermissionRequest): RequestPermissionResponse;
