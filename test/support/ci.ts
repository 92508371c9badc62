import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import YAML from 'yaml';

export const CI = '.github/workflows/ci.yml';

/** A workflow whose job `test` has these steps between its checkout and its tests, and a policy that names the job. */
export function ciFiles(steps: object[], job = {}, policy = {}): Record<string, string> {
  const all = [{ uses: 'actions/checkout@v6' }, ...steps, { run: 'npm test' }];
  const test = { 'runs-on': 'ubuntu-latest', ...job, steps: all };
  return {
    [CI]: YAML.stringify({ name: 'CI', on: { push: { branches: ['never'] } }, jobs: { test } }),
    '.github/baton.yml': YAML.stringify({ environment: { workflow: 'ci.yml', job: 'test' }, ...policy }),
  };
}

/** For the rig's actions/setup-node: the pinned Node 16, and the Node that runs the tests. */
export function nodeVersions(): Record<string, string> {
  const packages = join(import.meta.dirname, '../node16/node_modules');
  const name = existsSync(packages) ? readdirSync(packages).find((each) => each.startsWith('node-')) : undefined;
  if (!name) throw new Error('This test needs a second Node, for Linux. Run: npm ci --prefix test/node16');
  return { 16: join(packages, name, 'bin'), [THIS_NODE]: dirname(process.execPath) };
}

export const THIS_NODE = process.versions.node.split('.')[0];
