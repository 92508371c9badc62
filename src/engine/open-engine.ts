import path from 'node:path';
import { allKeyVariables, keyValues } from '../agents/model-keys.js';
import { redactFields } from '../core/journal/redact.js';
import { runFolder } from '../core/run-names.js';
import type { Project } from '../playbook/model.js';
import { topOf } from '../support/files.js';
import { secretsIn } from '../support/secrets/find.js';
import { Redactor } from '../support/secrets/redactor.js';
import type { Workspace } from '../workspace/workspace.js';
import { answer } from './converge/commands.js';
import { openControl } from './converge/control-socket.js';
import type { Engine, EngineOptions, Host } from './engine.js';
import { openWorkspace } from './stores/saved-snapshots.js';

export function redactorFor({ env, secrets = [] }: Pick<Host, 'env' | 'secrets'>, project?: Project): Redactor {
  return new Redactor([...secrets, ...secretsIn(env), ...(project ? keyValues(project, env) : [])]);
}

/** Runs `action` with an engine for the project's own tree, which serves the `converge` command meanwhile. */
export async function withEngine<Result>(
  options: EngineOptions,
  action: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const { run } = options;
  const { project } = run.playbook;
  const top = topOf(project.root);
  const folder = path.join(project.root, runFolder(run.playbook));
  const redactor = redactorFor(options, project);
  run.scrub = (event) => redactFields(redactor, event);
  let workspace: Promise<Workspace> | undefined;

  const control = await openControl(options.convergeBin, (request) => answer(engine, request));
  const engine: Engine = {
    ...options,
    // Reading process.env is slow, and is done for every command.
    env: { ...options.env },
    top,
    root: project.root,
    workspace: () => (workspace ??= openWorkspace(top, folder)),

    worker: options.job ?? 'local-1',
    runFolder: folder,
    control,
    turns: new Map(),
    redactor,
    prepared: { exports: { variables: {}, folders: [] }, notes: [] },
    keyVariables: allKeyVariables(project),
  };
  try {
    return await action(engine);
  } finally {
    control.close();
  }
}
