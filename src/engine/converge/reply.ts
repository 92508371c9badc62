import { type ParseArgsConfig, parseArgs } from 'node:util';
import type { Task, Vars } from '../../playbook/model.js';
import { messageOf } from '../../support/errors.js';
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

export const EXIT_USAGE = 2;
export const EXIT_REFUSED = 3;

export function printed(stdout: string, code = 0): Reply {
  return { code, stdout: stdout && `${stdout}\n`, stderr: '' };
}

export function refused(message: string, code: number): Reply {
  return { code, stdout: '', stderr: `converge: ${message}\n` };
}

/** Runs a subcommand. Whatever it throws is the caller's misuse, and must not end the run. */
export async function replyOf(subcommand: () => Reply | Promise<Reply>): Promise<Reply> {
  try {
    return await subcommand();
  } catch (error) {
    return refused(messageOf(error), EXIT_USAGE);
  }
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>;

export function parseFlags<const Given extends Options>(args: string[], options: Given): Parsed<Given> {
  return parseArgs({ args: joinValues(args, options), options, allowPositionals: true });
}

/** `parseArgs` refuses a value that begins with a dash, such as a body that is a Markdown list, unless it follows `=`. */
function joinValues(args: string[], options: Options): string[] {
  const rest = [...args];
  const joined: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const takesValue = arg.startsWith('--') && options[arg.slice(2)]?.type === 'string' && rest.length > 0;
    joined.push(takesValue ? `${arg}=${rest.shift()}` : arg);
  }
  return joined;
}
