import { type ParseArgsConfig, parseArgs } from 'node:util';
import type { Task, Vars } from '../../playbook/model.js';
import type { Engine } from '../engine.js';
import type { Reply } from './protocol.js';
/** One use of a `converge` subcommand. */
export interface Call {
    engine: Engine;
    /** Absent in the playbook's own checks and goals. */
    task?: Task;
    args: string[];
    cwd: string;
    inherited: Vars;
    stdin?: string;
}
export declare const EXIT_USAGE = 2;
export declare const EXIT_REFUSED = 3;
export declare function printed(stdout: string, code?: number): Reply;
export declare function refused(message: string, code: number): Reply;
/** Runs a subcommand. Whatever it throws is the caller's misuse, and must not end the run. */
export declare function replyOf(subcommand: () => Reply | Promise<Reply>): Promise<Reply>;
type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{
    options: Given;
    allowPositionals: true;
}>>;
export declare function parseFlags<const Given extends Options>(args: string[], options: Given): Parsed<Given>;
export {};
