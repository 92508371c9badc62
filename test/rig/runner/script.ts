import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UnsupportedError } from '../errors.js';
import { evaluateText } from '../workflow/expressions.js';
import type { StepDefinition } from '../workflow/parse.js';
import type { Invocation } from './processes.js';
import type { StepContext } from './step.js';

/** Naming bash turns on `pipefail`, which the default shell does not have. */
const shells = new Map<string, Invocation['command']>([
  ['', ['bash', '-e']],
  ['bash', ['bash', '--noprofile', '--norc', '-e', '-o', 'pipefail']],
  ['sh', ['sh', '-e']],
]);

export async function runScript(step: StepDefinition, { machine, scope, env, exec }: StepContext): Promise<number> {
  const { definition: job, run } = machine.assignment;
  // A composite action's steps do not get the job's defaults.
  const defaults = env.GITHUB_ACTION_PATH ? {} : { ...run.workflow.defaults?.run, ...job.defaults?.run };
  const setting = (key: 'shell' | 'working-directory') => evaluateText(step[key] ?? defaults[key], scope);
  const shell = shells.get(setting('shell')) ?? customShell(setting('shell'));
  if (!shell) throw new UnsupportedError(`the shell '${setting('shell')}'`);
  const script = join(machine.temp, `${randomUUID()}.sh`);
  writeFileSync(script, evaluateText(step.run, scope));
  const cwd = resolve(machine.workspace, setting('working-directory'));
  return exec([...shell, script], { cwd, env: { GITHUB_ACTION: step.id ?? '__run' } });
}

function customShell(template: string): Invocation['command'] | undefined {
  const [file = '', ...args] = template.split(' ');
  return args.pop() === '{0}' ? [file, ...args] : undefined;
}
