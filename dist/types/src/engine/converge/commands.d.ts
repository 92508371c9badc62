import type { Engine } from '../engine.js';
import type { Reply } from './protocol.js';
export declare function answer(engine: Engine, received: unknown): Promise<Reply>;
