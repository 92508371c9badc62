import type { Reply } from './protocol.js';
import { type Call } from './reply.js';
export declare function tasksCommand(call: Call): Reply | Promise<Reply>;
