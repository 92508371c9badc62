import type { AgentReply } from '../../agents/adapter.js';
import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** Removes an earlier attempt's spawn files, which have been applied already. A loop's later waves add to them instead. */
export declare function clearSpawnFiles(engine: Engine, task: Task): void;
/** When a body ends: spawns what it asked for in other ways than by command, and links all its new children. */
export declare function finishSpawning(engine: Engine, task: Task, body: AgentReply): Promise<string | undefined>;
