import path from 'node:path';
import { allKeyVariables, keyValues } from '../agents/model-keys.js';
import { redactFields } from '../core/journal/redact.js';
import type { Run } from '../core/run.js';
import { runFolder } from '../core/run-names.js';
import type { Project, Task } from '../playbook/model.js';
import type { Policy } from '../policy/policy.js';
import { topOf } from '../support/files.js';
import { secretsIn } from '../support/secrets/find.js';
import { Redactor } from '../support/secrets/redactor.js';
import { Guard } from '../workspace/guard.js';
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
  /** Secrets that are not in `env`, such as the job's tokens. */
  secrets?: string[];
  /** Where a missing agent CLI may be installed. */
  toolFolder?: string;
  /** `source` is a task's id, or a word for what else is running. */
  onOutput(source: string, text: string): void;
}

export interface EngineOptions extends Host {
  run: Run;
  policy: Policy;
  /** The matrix job that this is, or the local slot. */
  worker: string;
  /** Which of the jobs that try the same wave this is. */
  candidate?: number;
  /** Called after each turn of a run in place. */
  afterTurn?(engine: Engine, task: Task): Promise<void>;
  /** Called before an agent works. What it returns gives the agent's changes as a patch. */
  watchChanges?(scratch: string): Promise<() => Promise<string | undefined>>;
}

export interface Engine extends EngineOptions {
  root: string;
  /** The top of the repository, or with none, the root. */
  top: string;
  control: Control;
  /** Set while a body runs: one that ignores a limit on spawning is ended by it. */
  halt?: AbortSignal;
  guard: Guard;
  /** The commit that was checked out when this was first asked, if there is a repository. */
  startCommit(): Promise<string | undefined>;
  redactor: Redactor;
  /** The variables that may hold a model's key. */
  keyVariables: string[];
}

export function redactorFor({ env, secrets = [] }: Pick<Host, 'env' | 'secrets'>, project?: Project): Redactor {
  return new Redactor([...secrets, ...secretsIn(env), ...(project ? keyValues(project, env) : [])]);
}

export async function withEngine<Result>(
  options: EngineOptions,
  action: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const { run } = options;
  const { project } = run.playbook;
  const top = topOf(project.root);
  const guard = new Guard(top, path.join(project.root, runFolder(run.playbook)));
  const redactor = redactorFor(options, project);
  let head: Promise<string | undefined> | undefined;
  const startCommit = (): Promise<string | undefined> => {
    head ??= import('../workspace/git/git.js').then(({ Git }) => new Git(top).commitOf('HEAD'));
    return head;
  };
  run.scrub = (event) => redactFields(redactor, event);
  const control = await openControl(options.convergeBin, (request) => answer(engine, request));
  const engine: Engine = {
    ...options,
    // Reading process.env is slow, and is done for every command.
    env: { ...options.env },
    root: project.root,
    top,
    control,
    guard,
    startCommit,
    redactor,
    keyVariables: allKeyVariables(project),
  };
  try {
    return await action(engine);
  } finally {
    control.close();
  }
}
