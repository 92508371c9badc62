import { type Effect, type Role } from './known-commands.js';
import type { Command } from './split-commands.js';
export declare function effectOf(command: Command): Effect;
/** Whether a command is seen to act outside the tree, whatever its program is. */
export declare function leavesTree(command: Command): boolean;
/** A variable could hold any path. */
export declare function mayBeOutside(file: string): boolean;
/** The arguments that are not options, nor the `run` of `npm run`. */
export declare function operandsOf(args: string[]): string[];
export declare function wordsOf(name: string): string[];
/** The first word that says anything decides: `setup-test-db` sets up, and `test:build` tests. */
export declare function roleOfName(name: string): Role;
export declare function namesPublishing(name: string): boolean;
