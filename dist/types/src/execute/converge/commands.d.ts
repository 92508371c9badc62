import type { Reply } from '../../converge/protocol.js';
import type { Engine } from '../engine.js';
export declare function answer(engine: Engine, received: unknown): Promise<Reply>;
