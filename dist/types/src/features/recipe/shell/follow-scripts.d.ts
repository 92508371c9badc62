import type { ReadFile } from '../ci-job.js';
import { type Command } from './split-commands.js';
/**
 * The commands behind these commands, as far as they can be read: `sh -c`, the repository's shell scripts, the scripts
 * of package.json and the rules of a Makefile. A harmless name such as `npm run ci` may hide a deployment.
 */
export declare function followScripts(commands: Command[], directory: string, read: ReadFile): Promise<Command[]>;
