import type { Reply } from '../../agents/adapter.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** What an earlier attempt wrote has been dealt with, and must not be taken for what this one wants. A loop adds to it. */
export declare function clearSpawnFiles(engine: Engine, task: Task): void;
/** When a body ends: spawns what it asked for in other ways than by command, and links all its new children. */
export declare function finishSpawning(engine: Engine, task: Task, body: Reply): Promise<string | undefined>;
