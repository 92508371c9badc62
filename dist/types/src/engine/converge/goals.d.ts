import type { Reply } from './protocol.js';
import { type Call } from './reply.js';
/** A goal's marker is for a loop's own bookkeeping. The last gate runs every goal's checks whatever the markers say. */
export declare function goalsCommand({ engine, args }: Call): Promise<Reply>;
