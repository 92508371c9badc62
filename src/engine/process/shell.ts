import fs from 'node:fs';
import path from 'node:path';
import type { Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import type { Engine } from '../engine.js';
import { type Access, environmentOf } from './environment.js';
import { type Command, type Finished, runCommand } from './run-command.js';

export const BODY_TIMEOUT_MS = 30 * 60_000;
const CHECK_TIMEOUT_MS = 10 * 60_000;

const SCRIPT_REFERENCE = /(?<=^|[\s;&|(=`"'])(?:\.\/)?(scripts\/[\w./@+-]+)/g;

export interface Invocation extends Omit<Command, 'cwd' | 'env' | 'signal' | 'redactor' | 'onOutput'>, Access {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs a program for a task, at the project root and with the task's environment, and shows its output. */
export function invoke(
  engine: Engine,
  task: Task | undefined,
  invocation: Invocation,
  shown = true,
): Promise<Finished> {
  return runCommand({
    ...invocation,
    cwd: invocation.cwd ?? engine.root,
    env: { ...environmentOf(engine, task, invocation), ...invocation.env },
    signal: engine.signal,
    halt: engine.halt,
    redactor: engine.redactor,
    onOutput: shown ? (text) => engine.onOutput(task?.id ?? engine.run.playbook.name, text) : undefined,
  });
}

/** Runs a check, a verdict or a hook. Its output goes to the journal alone. */
export function runShell(engine: Engine, task: Task | undefined, cmd: string, timeoutMs?: number): Promise<Finished> {
  const args = ['-c', resolvePaths(engine, task, cmd)];
  const invocation = { file: 'bash', args, timeoutMs: timeoutMs ?? task?.timeoutMs ?? CHECK_TIMEOUT_MS };
  return invoke(engine, task, invocation, false);
}

export function withProjectDir({ root }: Engine, text: string): string {
  return text.replaceAll('{{projectDir}}', () => root);
}

/** Fills in what depends on this checkout: its root, and whether `scripts/x` is the project's or the playbook's. */
export function resolvePaths(engine: Engine, task: Task | undefined, script: string): string {
  const { root, run } = engine;
  return withProjectDir(engine, script).replace(
    SCRIPT_REFERENCE,
    (written: string, file: string, offset: number, text: string) => {
      const inPlaybook = path.posix.join(run.playbook.dir, file);
      const isOutput = task?.outputs.some((output) => covers(output.path, file));
      if (isOutput || fs.existsSync(path.join(root, file)) || !fs.existsSync(path.join(root, inPlaybook)))
        return written;
      if (/^[\w./-]+$/.test(run.playbook.dir)) return inPlaybook;
      // The folder's name needs quoting, so a quote that the author opened is closed around it.
      const quote = /["']/.exec(text[offset - 1] ?? '')?.[0] ?? '';
      return `${quote}"$CONVERGE_PLAYBOOK_DIR"${quote}/${file}`;
    },
  );
}
