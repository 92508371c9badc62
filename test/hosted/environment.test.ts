import { expect, test } from 'vitest';
import YAML from 'yaml';
import { vendoredFiles } from '../../src/features/init/vendor-action.js';
import { fake, KEY, RESULT } from '../agents/fakes.js';
import { inRounds, oneJob, onGitHub } from '../support/actions.js';
import { CI, ciFiles, nodeVersions, THIS_NODE } from '../support/ci.js';
import { drivenBy } from '../support/drivers.js';
import { prompt, script, scriptedAgent } from '../support/playbooks.js';
import { Project, repository } from '../support/project.js';
import { hostedRepository, logOf, ranJobs, shippedWorkflow, summaryOf } from '../support/repository.js';
import { exampleFiles } from '../support/specs.js';

const note = (what: string) => `echo "$GITHUB_JOB ${what}" >> "$OUTSIDE/steps"`;

/** Like the real one, it reads the Gemfile at the top of the workspace, installs into the tree, and has a post step. */
const SETUP_RUBY = {
  'action.yml': JSON.stringify({
    name: 'Ruby',
    description: 'A stand-in',
    runs: { using: 'node24', main: 'main.cjs', post: 'post.cjs' },
  }),
  'main.cjs': `const fs = require('fs');
    fs.cpSync('Gemfile', 'vendor/bundle/gems');
    fs.appendFileSync(process.env.GITHUB_ENV, 'GEMS=' + process.cwd() + '/vendor/bundle/gems\\n');
    fs.appendFileSync(process.env.OUTSIDE + '/replay-env', JSON.stringify(process.env));`,
  'post.cjs': 'console.log("The post step of setup-ruby")',
};

/** A CLI for Node, which notes the Node that runs it and the one that its shell finds. */
const CLAUDE = `#!/usr/bin/env node
const { execSync } = require('child_process');
require('fs').writeFileSync('seen', [process.version, execSync('node -v').toString().trim(), process.env.ANTHROPIC_API_KEY === 'mock', process.env.ANTHROPIC_BASE_URL].join());
require('fs').writeFileSync('.nvmrc', '99');
execSync(${JSON.stringify(RESULT)}, { stdio: 'inherit' });`;

test("every work job replays CI's actions, steps and services in order, from the source commit and with no key", async () => {
  const tools = new Project({ claude: CLAUDE });
  tools.shell('chmod +x claude');
  fake(
    tools,
    'corepack',
    `${note('corepack')}; mkdir "$HOME/bin"; cp "$0" "$HOME/bin/pnpm"; echo "$HOME/bin" >> "$GITHUB_PATH"`,
  );
  fake(tools, 'npm', `${note('npm $(node -v)')}; mkdir -p node_modules`);
  fake(tools, 'npx', `test -d node_modules && ${note('npx')}`);
  fake(
    tools,
    'docker',
    `echo "$*" >> "$OUTSIDE/docker"; ${note('docker $1')}; [ $1 = inspect ] && echo running healthy || echo id`,
  );
  const steps = [
    { run: 'corepack enable' },
    { uses: 'actions/setup-node@v4', with: { 'node-version-file': '.nvmrc', cache: 'pnpm' } },
    { uses: 'actions/setup-node@v4', with: { 'node-version': 99 }, 'continue-on-error': true },
    { uses: 'ruby/setup-ruby@v1' },
    { run: 'npm ci' },
    { run: 'npx playwright install' },
  ];
  const job = {
    env: { ANTHROPIC_API_KEY: 'mock', ANTHROPIC_BASE_URL: 'http://localhost:1' },
    services: { db: { image: 'postgres:16', ports: ['5432:5432'], env: { POSTGRES_DB: 'a b' } } },
  };
  const files = { '.nvmrc': '16\n', Gemfile: 'rake', '.gitignore': 'node_modules', 'project/a': '', 'baton/a': '' };
  const repo = await hostedRepository({
    files: { ...files, ...ciFiles(steps, job) },
    secrets: { ANTHROPIC_API_KEY: KEY },
    actions: { 'OWNER/baton': repository, 'ruby/setup-ruby': new Project(SETUP_RUBY).root },
    nodeVersions: nodeVersions(),
    env: { PATH: `${tools.root}:${tools.env.PATH}` },
  });
  const check =
    'test -f seen && node -v | grep v16 && grep rake "$GEMS" && test "$ANTHROPIC_API_KEY" = mock && ls project/a baton/a';
  const run = await repo.pushPlaybook({ tasks: { a: prompt('Work.', { check }) } });

  expect(run.conclusion, logOf(run)).toBe('success');
  const ofJob = (name: string) =>
    repo.project
      .readOutside('steps')
      .match(new RegExp(`(?<=^${name} ).*`, 'gm'))
      ?.join(', ');
  const replay = 'docker network, docker run, docker inspect, corepack, npm v16.20.2, npx';
  const cleanUp = 'docker ps, docker rm, docker network';
  // The install is repeated after the attempt, and on the gate's tree.
  expect(ofJob('work-1')).toBe(`${replay}, npm v16.20.2, ${cleanUp}`);
  expect(ofJob('work-2')).toBe(`${replay}, npm v16.20.2, ${cleanUp}`);
  expect(repo.project.readOutside('docker')).toMatch(/--publish 5432:5432 .*--env POSTGRES_DB=a b .*postgres:16$/m);
  expect(repo.project.readOutside('replay-env')).not.toContain(KEY);
  expect(await repo.file('seen')).toBe(`${process.version},v16.20.2,false,`);
  expect(await repo.github.repository.git('diff', '--name-only', 'main', 'baton/default')).toBe('.nvmrc\nseen');
  expect(logOf(run)).toContain('The post step of setup-ruby');
});

test.each([
  [
    'an action',
    ciFiles([{ name: 'Node', uses: 'actions/setup-node@v4', with: { 'node-version': 99 } }]),
    /the step \S+Node\S+ failed.*log has the cause/,
  ],
  ['a service', ciFiles([], { services: { db: { image: 'postgres' } } }), /the service db .*pull access denied/],
])('%s that fails stops the run, and no agent is paid', async (_, files, reason) => {
  const tools = new Project();
  fake(tools, 'docker', '[ $1 != run ] || { echo "pull access denied" >&2; exit 125; }');
  const inputs = { 'agent-command': scriptedAgent({ a: 'touch a' }) };
  const repo = await hostedRepository({ files, inputs, nodeVersions: {}, env: { PATH: tools.env.PATH } });
  const run = await repo.pushPlaybook({ tasks: { a: prompt('Work.', { check: 'test -f a' }) } });
  expect([run.conclusion, repo.project.tally, ranJobs(run).length]).toEqual(['failure', [], 3]);
  expect(summaryOf(run)).toMatch(reason);
});

test.each([
  ['one job', oneJob()],
  ['rounds', inRounds(1)],
])("a workflow of one's own, in %s, runs what it can and says what it cannot", async (_, workflow) => {
  const steps = [{ name: 'Node', uses: 'actions/setup-node@v4' }, { run: 'corepack enable' }, { run: 'npm ci' }];
  const project = Project.of({ tasks: { a: script('test -f installed') }, files: ciFiles(steps) });
  fake(project, 'corepack', 'exit 127');
  fake(project, 'npm', 'touch installed');
  const run = await (await onGitHub(project, workflow)).run({ env: { PATH: project.env.PATH } });
  expect(run.conclusion, logOf(run)).toBe('success');
  expect(summaryOf(run)).toMatch(/not replayed: \S+Node.*corepack enable\S+ exited with 127/s);
});

test("a vendored copy replays too, and an agent's command may come from a set-up action", async () => {
  const node = new Project({ 'the-agent': '#!/bin/sh\ntouch a' });
  node.shell('chmod +x the-agent');
  const workflow = YAML.parse(shippedWorkflow({ inputs: { 'agent-command': 'the-agent' } }));
  workflow.jobs.baton.uses = './.github/workflows/baton-playbook.yml';
  const files = {
    ...vendoredFiles(repository, 'playbook'),
    ...ciFiles([{ uses: 'actions/setup-node@v4', with: { 'node-version': 1 } }]),
  };
  const repo = await hostedRepository({ workflow: YAML.stringify(workflow), files, nodeVersions: { 1: node.root } });
  const run = await repo.pushPlaybook({ tasks: { a: prompt('Work.', { outputs: ['a'] }) } });
  expect(run.conclusion, logOf(run)).toBe('success');
});

test('a test that fails only on the Node of one matrix leg is reproduced there, fixed and pushed', async () => {
  const steps = [
    { uses: 'actions/checkout@v6' },
    { uses: 'actions/setup-node@v4', with: { 'node-version': '${{ matrix.node }}' } },
    { name: 'Test', run: 'node test/last.test.cjs' },
  ];
  const strategy = { 'fail-fast': false, matrix: { node: [THIS_NODE, '16'] } };
  const files = {
    ...exampleFiles('autofix'),
    [CI]: YAML.stringify({
      name: 'CI',
      on: 'pull_request',
      jobs: { test: { 'runs-on': 'ubuntu-latest', strategy, steps } },
    }),
    'src/last.cjs': 'module.exports = (list) => list[list.length - 1];\n',
    'test/last.test.cjs': "require('assert').strictEqual(require('../src/last.cjs')([1, 2]), 2);\n",
  };
  const agent = scriptedAgent({
    fix: 'node -v > "$OUTSIDE/node"; sed -i "s/toReversed()/slice().reverse()/" src/last.cjs',
  });
  const repo = await drivenBy('app', files, { agent, nodeVersions: nodeVersions() });
  repo.owner.push({ 'src/last.cjs': 'module.exports = (list) => list.toReversed()[0];\n' }, { branch: 'topic' });
  repo.owner.openPull({ head: 'topic' });
  await repo.settle();

  const runs = await Promise.all(repo.github.runs.filter(({ path }) => path === CI).map((run) => run.finished));
  expect(runs.map(({ jobs }) => Object.fromEntries(jobs.map(({ name, conclusion }) => [name, conclusion])))).toEqual([
    { [`test (${THIS_NODE})`]: 'success', 'test (16)': 'failure' },
    { [`test (${THIS_NODE})`]: 'success', 'test (16)': 'success' },
  ]);
  expect([repo.project.tally, repo.project.readOutside('node')]).toEqual([['fix'], 'v16.20.2\n']);
  expect(repo.project.readOutside('prompt-work-fix-01')).toMatch(/Reproduced here.*toReversed is not a function/s);
  expect(await repo.file('src/last.cjs', 'topic')).toContain('slice().reverse()');
});
