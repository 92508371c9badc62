import { expect, test } from 'vitest';
import { checkEnvironment } from '../../../src/features/init/doctor-environment.js';
import { parsePolicy } from '../../../src/policy/policy.js';
import { Project } from '../../support/project.js';

const COPY = '.github/workflows/baton-playbook.yml';
const SET = 'environment: {workflow: ci.yml, job: test}';
const ci = {
  '.github/workflows/ci.yml': `on: push
jobs:
  test:
    runs-on: ubuntu-latest
    strategy: {matrix: {python: ['3.9', '3.10']}}
    steps: [{uses: actions/checkout@v5}, {run: pip install .}, {run: pytest}]`,
};

async function findings(policy: string, files: Record<string, string>): Promise<string[]> {
  const { root } = new Project(files);
  const found = await checkEnvironment(root, root, parsePolicy(Buffer.from(policy)).policy);
  return found.map((each) => `${each.level} ${each.topic}: ${each.finding}${'fix' in each ? ` ${each.fix}` : ''}`);
}

test.each<[string, Record<string, string>, RegExp[]]>([
  ['', {}, []],
  ['', { '.nvmrc': '24' }, [/^warning environment: .* not Node 24 \(.nvmrc\)\. Add a CI job/]],
  [
    'setup: [pip install .]',
    ci,
    [/^warning .*Add "environment: {workflow: ci.yml, job: test, matrix: {python: '3.10'}}" .* out of "setup"/],
  ],
  [SET, ci, [/^ok environment: .*"test \(3.9\)"/]],
  ['environment: {workflow: ci.yml, job: tests}', ci, [/^error environment: .*Did you mean "test"\?/]],
  ['environment: {workflow: ci.yaml, job: test}', ci, [/^error environment: .*Did you mean "ci.yml"\?/]],
  ['environment: {workflow: ci.yml, job: test, matrix: {python: 3.8}}', ci, [/^error .*It has "3.9".*"3.10"/]],
  [SET, { ...ci, [COPY]: 'on: workflow_call' }, [/^ok/, /^error .*baton-playbook.yml: This copy is too old.*init/]],
])('doctor, with the policy %j (%#)', async (policy, files, expected) => {
  expect(await findings(policy, files)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('an environment with no job says so', () => {
  expect(() => parsePolicy(Buffer.from('environment: {workflow: ci.yml}'))).toThrow('"environment.job" is missing.');
});
