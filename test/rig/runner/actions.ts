import { mkdtempSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { UnsupportedError, WorkflowError } from '../errors.js';
import { exportTree } from '../git/trees.js';
import type { Strings } from '../types.js';
import { folderOfRepository } from '../workflow/sources.js';
import { createAppToken } from './app-token.js';
import { checkout } from './checkout.js';
import { compositeAction } from './composite-action.js';
import { javaScriptAction } from './javascript-action.js';
import type { Machine } from './machine.js';
import { readManifest } from './manifest.js';
import { setupNode } from './setup-node.js';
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

export interface ActionSource {
  repository: string;
  ref: string;
}

const builtIn = new Map<string, Action>([
  ['actions/checkout', checkout],
  ['actions/create-github-app-token', createAppToken],
  ['actions/setup-node', setupNode],
]);

export function findAction(uses: string, machine: Machine): Action {
  const { host, workspace } = machine;
  if (uses.startsWith('$/')) return findOwnAction(uses.slice(2), machine);
  if (uses.startsWith('./')) return loadAction(join(workspace, uses));
  const [, repository = '', subpath = '', ref = ''] = /^([^/@]+\/[^/@]+)([^@]*)@(.+)$/.exec(uses) ?? [];
  const folder = host.settings.actions[repository];
  if (folder) return loadAction(join(folder, subpath), { repository, ref });
  const action = builtIn.get(repository + subpath);
  if (!action) throw new UnsupportedError(`the action ${uses}. Give its folder in the \`actions\` option`);
  return action;
}

/** The folder is read only now, so an earlier step may have written it. */
function loadAction(folder: string, source: ActionSource = { repository: '', ref: '' }): Action {
  const { runs, ...manifest } = readManifest(folder);
  return runs.using === 'composite'
    ? compositeAction(folder, { ...manifest, runs })
    : javaScriptAction(folder, { ...manifest, runs }, source);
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
  return loadAction(join(folder, path), { repository, ref: sha });
}
