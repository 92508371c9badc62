import type { Task } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import { type Access } from './environment.js';
import { type Command, type Finished } from './run-command.js';
export declare const BODY_TIMEOUT_MS: number;
export interface Invocation extends Omit<Command, 'cwd' | 'env' | 'signal' | 'redactor' | 'onOutput'>, Access {
    cwd?: string;
    env?: NodeJS.ProcessEnv;
}
/** Runs a program for a task, at the project root and with the task's environment, and shows its output. */
export declare function invoke(engine: Engine, task: Task | undefined, invocation: Invocation, shown?: boolean): Promise<Finished>;
/** Runs a check, a verdict or a hook. Its output goes to the journal alone. */
export declare function runShell(engine: Engine, task: Task | undefined, cmd: string, timeoutMs?: number): Promise<Finished>;
export declare function withProjectDir({ root }: Engine, text: string): string;
/** Fills in what depends on this checkout: its root, and whether `scripts/x` is the project's or the playbook's. */
export declare function resolvePaths(engine: Engine, task: Task | undefined, script: string): string;
