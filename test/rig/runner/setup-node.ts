import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WorkflowError } from '../errors.js';
import type { Action, ActionCall } from './actions.js';

/** Stands in for actions/setup-node. With no `nodeVersions` in the settings, a job keeps the Node that runs the tests. */
export const setupNode: Action = {
  async main(call) {
    const { inputs, machine, exec } = call;
    const { nodeVersions } = machine.host.settings;
    const wanted = inputs['node-version'] || versionInFile(call);
    if (!nodeVersions) return 0;
    if (wanted) {
      const folder = nodeVersions[/\d+/.exec(wanted)?.[0] ?? wanted];
      if (!folder) throw new WorkflowError(`Unable to find Node version '${wanted}'`);
      machine.addedPaths.unshift(folder);
    }
    // The real one asks the package manager where its cache is.
    if (inputs.cache && (await exec(['sh', '-c', 'command -v "$0"', inputs.cache])) !== 0)
      throw new WorkflowError(`Unable to locate executable file: ${inputs.cache}`);
    return 0;
  },
};

function versionInFile({ inputs, machine }: ActionCall): string | undefined {
  if (!inputs['node-version-file']) return undefined;
  const file = join(machine.workspace, inputs['node-version-file']);
  if (!existsSync(file)) throw new WorkflowError(`The specified node version file at: ${file} does not exist`);
  return readFileSync(file, 'utf8').trim();
}
