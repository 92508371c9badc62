import type { Reply } from './protocol.js';
import { type Call } from './reply.js';
export declare function spawnCommand(call: Call): Reply;
export declare function applyCommand(call: Call): Reply;
