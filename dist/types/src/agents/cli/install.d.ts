import type { AgentRequest, Program } from '../adapter.js';
import { type CliName } from './catalog.js';
/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
export declare function commandLine(name: CliName, request: AgentRequest, args: string[]): Promise<Pick<Program, 'file' | 'args'>>;
export declare function notOnPath(name: CliName, versions: AgentRequest['versions']): string;
export declare function findOnPath(name: string, searchPath?: string): string | undefined;
