import fs from 'node:fs';
import path from 'node:path';
import type { CheckResult, Exit } from '../../core/journal/events.js';
import { succeeded } from '../../core/journal/evidence.js';
import type { RunStep } from '../../core/journal/recipe.js';
import { messageOf } from '../../support/errors.js';
import { withFolder } from '../../support/files.js';
import type { Engine } from '../engine.js';
import { BODY_TIMEOUT_MS, type Invocation, invoke, resolvePaths } from '../process/shell.js';
import { createCommandFiles, type Exports, readCommandFiles } from './command-files.js';

export interface StepResult {
  result: CheckResult;
  /** Absent if the step failed. */
  exports?: Exports;
}

/** The runner's command for a step that names no shell. */
export const DEFAULT_SHELL = 'bash -e {0}';

const SHELLS = new Map([
  ['bash', 'bash --noprofile --norc -e -o pipefail {0}'],
  ['sh', 'sh -e {0}'],
  ['python', 'python {0}'],
  ['pwsh', 'pwsh -File {0}'],
]);

/** Runs a recipe's step as the runner would, from the top of the repository. */
export function runRecipeStep(
  engine: Engine,
  { run, shell = DEFAULT_SHELL, directory = '', env }: RunStep,
): Promise<StepResult> {
  return withCommandFiles(engine, run, (folder) => {
    const [file = '', ...args] = (SHELLS.get(shell) ?? shell).trim().split(/\s+/);
    const script = path.join(folder, file === 'pwsh' ? 'step.ps1' : 'step');
    fs.writeFileSync(script, run);
    const filled = args.map((arg) => arg.replace(/["']?\{0\}["']?/, () => script));
    return { file, args: filled, cwd: path.resolve(engine.top, directory), env };
  });
}

/** Runs one of the policy's `setup` commands, from the project's folder. */
export function runSetupCommand(engine: Engine, command: string): Promise<StepResult> {
  return withCommandFiles(engine, command, () => ({
    file: 'bash',
    args: ['-c', resolvePaths(engine, undefined, command)],
  }));
}

function withCommandFiles(
  engine: Engine,
  cmd: string,
  programIn: (folder: string) => Omit<Invocation, 'timeoutMs'>,
): Promise<StepResult> {
  return withFolder(engine.control.binFolder, async (folder) => {
    const program = programIn(folder);
    const env = { ...program.env, ...createCommandFiles(folder) };
    const { exit } = await invoke(engine, undefined, { ...program, env, timeoutMs: BODY_TIMEOUT_MS }, false);
    const resultOf = (ended: Exit): CheckResult => ({ ...ended, id: 'setup', cmd });
    if (!succeeded(exit)) return { result: resultOf(exit) };
    try {
      return { result: resultOf(exit), exports: readCommandFiles(folder) };
    } catch (error) {
      return { result: resultOf({ ...exit, code: 1, output: messageOf(error) }) };
    }
  });
}

/** Whether a step failed only on what its own earlier run left, as `mkdir build` or the seeding of a database does. */
export function foundItsOwnWork({ output }: CheckResult): boolean {
  return /file exists|already (?:exists|in use|been taken)|duplicate (?:key|entry)|unique constraint/i.test(output);
}
