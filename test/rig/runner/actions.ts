import { mkdtempSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { UnsupportedError, WorkflowError } from '../errors.js';
import { exportTree } from '../git/trees.js';
import type { Strings } from '../types.js';
import { folderOfRepository } from '../workflow/sources.js';
import { createAppToken } from './app-token.js';
import { checkout } from './checkout.js';
import { loadJavaScriptAction } from './javascript-action.js';
import type { Machine } from './machine.js';
import type { StepContext } from './step.js';

export interface ActionCall extends StepContext {
  /** As given under `with`. */
  inputs: Strings;
  state: Strings;
}

/** Both parts return an exit code. */
export interface Action {
  main(call: ActionCall): Promise<number>;
  post?: { if: string; run(call: ActionCall): Promise<number> };
}

const builtIn = new Map<string, Action>([
  ['actions/checkout', checkout],
  ['actions/create-github-app-token', createAppToken],
  // Every job already has the Node that runs the tests.
  ['actions/setup-node', { main: async () => 0 }],
]);

export function findAction(uses: string, machine: Machine): Action {
  const { host, workspace } = machine;
  if (uses.startsWith('$/')) return findOwnAction(uses.slice(2), machine);
  if (uses.startsWith('./')) return loadJavaScriptAction(join(workspace, uses));
  const [, repository = '', subpath = '', ref = ''] = /^([^/@]+\/[^/@]+)([^@]*)@(.+)$/.exec(uses) ?? [];
  const folder = host.settings.actions[repository];
  if (folder) return loadJavaScriptAction(join(folder, subpath), { repository, ref });
  const action = builtIn.get(repository + subpath);
  if (!action) throw new UnsupportedError(`the action ${uses}. Give its folder in the \`actions\` option`);
  return action;
}

/** `$/path` is in the repository and at the commit of the workflow file that says so. */
function findOwnAction(path: string, { host, temp, assignment }: Machine): Action {
  if (path === '') throw new WorkflowError("Expected a path after '$/'");
  if (/^\.\/?$/.test(normalize(path)) && !host.settings.selfRootAction) {
    throw new WorkflowError(`Can't find 'action.yml' or 'action.yaml' for action '$/${path}'`);
  }
  const { repository, sha } = assignment.run.workflow.source;
  const isHosted = repository === host.repository.fullName;
  const folder = isHosted ? mkdtempSync(join(temp, 'action-')) : folderOfRepository(host, repository);
  if (isHosted) exportTree(host.repository, sha, folder);
  return loadJavaScriptAction(join(folder, path), { repository, ref: sha });
}
