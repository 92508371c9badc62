import YAML from 'yaml';
import { WORKFLOW } from './actions.js';
import { drivenByApp } from './app.js';
import { hostedRepository } from './repository.js';

export const DRIVERS = ['workflow', 'app'];

const POLICY = '.github/baton.yml';

/** A repository with these files, its workflow among them, under either driver. `agent` stands in for the model. */
export async function drivenBy(
  driver: string,
  files: Record<string, string>,
  { agent = '', policy = '', secrets = {}, ...options } = {},
) {
  const workflow = YAML.parse(files[WORKFLOW]);
  workflow.jobs.baton.with['agent-command'] = agent;
  for (const name of Object.keys(secrets))
    workflow.jobs.baton.secrets[name] = `\${{ secrets.${name.replaceAll('-', '_')} }}`;
  // The app hears of the other events itself.
  if (driver === 'app') workflow.on = { workflow_dispatch: workflow.on.workflow_dispatch };
  const all = {
    ...files,
    [WORKFLOW]: YAML.stringify(workflow),
    [POLICY]: `driver: ${driver}\n${policy || (files[POLICY] ?? '')}`,
  };
  return (driver === 'app' ? drivenByApp : hostedRepository)({ ...options, secrets, files: all });
}
