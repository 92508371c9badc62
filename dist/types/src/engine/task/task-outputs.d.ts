import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
/** The outputs of some tasks, from the top of the repository. */
export declare function outputsOf({ top, root }: Pick<Engine, 'top' | 'root'>, tasks: Task[]): string[];
/** What is a task's work whoever writes it: its own outputs, and those of its ancestors. */
export declare function publishedOutputsOf(engine: Pick<Engine, 'top' | 'root' | 'run'>, task: Task): string[];
