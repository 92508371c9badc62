import { join } from 'node:path';
import { UnsupportedError } from '../errors.js';
import type { Strings } from '../types.js';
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
  // Every job already has the Node that runs the tests.
  ['actions/setup-node', { main: async () => 0 }],
]);

export function findAction(uses: string, { host, workspace }: Machine): Action {
  if (uses.startsWith('./')) return loadJavaScriptAction(join(workspace, uses));
  const [, repository = '', subpath = '', ref = ''] = /^([^/@]+\/[^/@]+)([^@]*)@(.+)$/.exec(uses) ?? [];
  const folder = host.actions[repository];
  if (folder) return loadJavaScriptAction(join(folder, subpath), { repository, ref });
  const action = builtIn.get(repository + subpath);
  if (!action) throw new UnsupportedError(`the action ${uses}. Give its folder in the \`actions\` option`);
  return action;
}
