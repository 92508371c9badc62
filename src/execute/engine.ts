import type { Policy } from '../playbook/policy.js';
import type { Run } from '../schedule/run.js';
import { answer } from './converge/commands.js';
import { type Control, openControl } from './converge/control.js';

/** What the entry point supplies: the world that tasks run in. */
export interface Host {
  /** What tasks inherit. */
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  /** The file that the `converge` command runs. */
  convergeBin: string;
  /** A program that stands in for every provider. */
  agentCommand?: string;
  /** `source` is a task's id, or a word for what else is running. */
  onOutput(source: string, text: string): void;
}

export interface EngineOptions extends Host {
  run: Run;
  limits: Policy['limits'];
  /** The matrix job that this is, or the local slot. */
  worker: string;
  /** Called before an agent works. What it returns gives the agent's changes as a patch. */
  watchChanges?(scratch: string): Promise<() => Promise<string | undefined>>;
}

export interface Engine extends EngineOptions {
  root: string;
  control: Control;
}

export async function withEngine<Result>(
  options: EngineOptions,
  action: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const control = await openControl(options.convergeBin, (request) => answer(engine, request));
  const engine: Engine = { ...options, root: options.run.playbook.project.root, control };
  try {
    return await action(engine);
  } finally {
    control.close();
  }
}
