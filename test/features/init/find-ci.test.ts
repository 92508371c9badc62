import path from 'node:path';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { type DetectedCi, detectCi } from '../../../src/features/init/detect-project.js';
import { Project } from '../../support/project.js';

type Files = Record<string, string>;

/** A step is a command, or written out. */
function job(steps: (string | object)[], more: object = {}): object {
  const written = steps.map((step) => (typeof step === 'string' ? { run: step } : step));
  return { 'runs-on': 'ubuntu-latest', ...more, steps: [{ uses: 'actions/checkout@v5' }, ...written] };
}

function workflow(file: string, jobs: object, more: object = {}): Files {
  return { [`.github/workflows/${file}.yml`]: YAML.stringify({ name: file, on: 'pull_request', ...more, jobs }) };
}

function detect(files: Files, folder = '.'): Promise<DetectedCi> {
  const { root } = new Project({ ...files, '.git/HEAD': '' });
  return detectCi(root, path.join(root, folder));
}

const tests = job(['npm ci', 'npm test']);
const manifest = '{"scripts": {"test": "vitest"}}';

test.each<[string, boolean, Files]>([
  ['tests under any name', true, workflow('All', { a: tests })],
  ['a linter', true, workflow('Style', { a: job(['npx eslint .']) })],
  ['a push to any branch', true, workflow('Go', { a: tests }, { on: { push: { branches: ['**'], tags: ['*'] } } })],
  ['tests that end in a preview', true, workflow('CI', { a: job(['npm test', 'npx pkg-pr-new publish']) })],
  ['tests and a deployment', true, workflow('CI-CD', { a: tests, b: job(['npx wrangler deploy']) })],
  ['steps in another repository', true, workflow('CI', { a: { uses: 'org/ci/.github/workflows/node.yml@v1' } })],
  ['a push to one branch', false, workflow('CI', { a: tests }, { on: { push: { branches: 'main' } } })],
  ['a push of a tag', false, workflow('CI', { a: tests }, { on: { push: { tags: ['v*'] } } })],
  ['a closed pull request', false, workflow('CI', { a: tests }, { on: { pull_request: { types: ['closed'] } } })],
  ['a schedule', false, workflow('CI', { a: tests }, { on: { schedule: [{ cron: '0 0 * * *' }] } })],
  ['a release that tests first', false, workflow('Release', { a: tests })],
  ['a deployment under any name', false, workflow('Ship', { a: job(['npm test', 'npm publish']) }, { on: 'push' })],
  ['a deployment that is named a test', false, workflow('Deploy and Test', { a: job(['kubectl apply -f k8s']) })],
  ['a bot that commits', false, workflow('Tidy', { a: job(['npm run lint', 'git commit -am tidy && git push']) })],
  ['a check of labels', false, workflow('Check', { a: job([{ uses: 'some/require-label@v1' }]) })],
  ['Baton', false, workflow('CI', { a: job([{ uses: 'me/baton@v1' }, 'npm test']) })],
])('%s: autofix watches it: %s', async (_, isWatched, files) => {
  expect((await detect(files)).workflows).toHaveLength(isWatched ? 1 : 0);
});

const copilot = workflow(
  'copilot-setup-steps',
  { 'copilot-setup-steps': job(['npm ci']) },
  { on: 'workflow_dispatch' },
);
const artifact = { uses: 'actions/download-artifact@v5', with: { name: 'wheel' } };

test.each<[string, Files, string | undefined]>([
  ['tests over lint', workflow('ci', { a: job(['npm ci', 'npm run test:lint']), b: tests }), 'ci.yml b'],
  ['the plainest job', workflow('ci', { 'test-old': tests, test: tests }), 'ci.yml test'],
  [
    'the plainest file',
    { ...workflow('test-external', { a: tests }), ...workflow('test', { a: tests }) },
    'test.yml a',
  ],
  [
    'the plainest job, although it has an unknown action that may fail',
    workflow('ci', {
      'test-search': tests,
      test: job([{ uses: 'some/couchdb@v1', 'continue-on-error': true }, 'npm ci', 'npm test']),
    }),
    'ci.yml test',
  ],
  ['Linux', workflow('ci', { test: { ...tests, 'runs-on': 'macos-latest' }, other: tests }), 'ci.yml other'],
  ['a build, with no tests', workflow('ci', { a: job(['npm ci', 'npm run build']) }), 'ci.yml a'],
  ['tests after a merge', workflow('ci', { a: tests }, { on: { push: { branches: ['main'] } } }), 'ci.yml a'],
  ["tests over Copilot's job", { ...copilot, ...workflow('ci', { a: tests }) }, 'ci.yml a'],
  [
    "Copilot's job over lint",
    { ...copilot, ...workflow('ci', { a: job(['npm ci', 'npm run lint']) }) },
    'copilot-setup-steps.yml copilot-setup-steps',
  ],
  ['no job that tests an artifact', workflow('ci', { a: job([artifact, 'tar xf a.tgz', 'pytest']) }), undefined],
])('the environment is %s', async (_, files, expected) => {
  const { environment } = (await detect(files)).job ?? {};
  expect(environment && `${environment.workflow} ${environment.job}`).toBe(expected);
});

test.each<[object, Files, object | undefined]>([
  [{ os: ['windows-latest', 'ubuntu-latest'], v: ['3.9', '3.10', '3.11-dev'] }, {}, { v: '3.10' }],
  [{ v: ['nightly', '1.70', 'stable'] }, {}, { v: 'stable' }],
  [{ v: ['20.x', '22.x', '24.x'] }, { '.nvmrc': 'v22.11.0\r\n' }, { v: '22.x' }],
  [{ v: [24, 22] }, {}, undefined],
  [{ v: [3], include: [{ v: 4, experimental: true }] }, {}, undefined],
  [{ tool: [{ v: 1 }, { v: 2 }] }, {}, { 'tool.v': '2' }],
])('of the matrix %j, with %j, the policy names %j', async (matrix, files, expected) => {
  const legs = { ...tests, 'runs-on': "${{ matrix.os || 'ubuntu-latest' }}", strategy: { matrix } };
  expect((await detect({ ...files, ...workflow('ci', { legs }) })).job?.environment.matrix).toEqual(expected);
});

test.each<[(string | object)[], string | undefined]>([
  [['pnpm run test:types', 'pnpm run test:spec'], 'pnpm run test:spec'],
  [['./test-docs-examples.sh', './test-names.sh', './test.sh'], './test.sh'],
  [['yarn install\n# All of them\nyarn test\n'], 'yarn test'],
  [['npm ci && npm test'], 'npm test'],
  [['./mvnw -B package -DskipTests', './mvnw -B verify'], './mvnw -B verify'],
  [['bundle exec rake'], 'bundle exec rake'],
  [[{ name: 'Run the tests', run: './go' }], './go'],
  [
    [
      { run: 'tox', env: { TOXENV: 'lint' } },
      { run: 'tox', env: { TOXENV: 'a b' } },
    ],
    "TOXENV='a b' tox",
  ],
  [[{ run: 'go test ./...', 'working-directory': 'api' }], 'cd api && go test ./...'],
  [[{ run: 'pytest | tee log', shell: 'bash' }], 'set -eo pipefail\npytest | tee log'],
  [['npm test -- --shard=1/4'], undefined],
  [['sudo make test'], undefined],
  [['./test-names.sh', './test.sh "$GITHUB_SHA"'], undefined],
  [['make unittest'], 'make unittest'],
  [['pytest --junitxml "$RUNNER_TEMP/out.xml"'], undefined],
  [[{ run: 'npm test', 'continue-on-error': true }], undefined],
])("of the steps %j, CI's test command is %j", async (steps, expected) => {
  expect((await detect(workflow('ci', { a: job(steps) }))).job?.test).toBe(expected);
});

test("a project in a folder gets its own job's command, and never the whole workspace's", async () => {
  const inFolder = (folder: string): object => ({ ...tests, defaults: { run: { 'working-directory': folder } } });
  const own = { 'web/package.json': manifest };
  const apart = await detect({ ...own, ...workflow('ci', { test: inFolder('api'), site: inFolder('web') }) }, 'web');
  expect(apart.job).toMatchObject({ environment: { job: 'site' }, test: 'npm test' });
  const together = await detect({ ...own, ...workflow('ci', { all: job(['npm ci', 'npx turbo test']) }) }, 'web');
  expect(together.job).toMatchObject({ environment: { job: 'all' }, test: undefined });
});

test('a broken workflow is named, and hides no other', async () => {
  const found = await detect({ '.github/workflows/a.yml': 'on: [push', ...workflow('ci', { a: tests }) });
  expect(found).toMatchObject({ workflows: ['ci'], warnings: [expect.stringContaining('.github/workflows/a.yml')] });
});

test.each<[string, (string | object)[], string[], unknown[]]>([
  ['CI installs', ['pnpm install', 'pnpm test'], [], []],
  ["CI's test command installs by itself", ['make test'], [], []],
  ["CI installs nothing for the user's command", ['make test'], ['--test-command', 'npm test'], ['npm ci']],
])('the setup where %s', async (_, steps, flags, setup) => {
  const project = new Project({
    'package.json': manifest,
    'package-lock.json': '',
    ...workflow('ci', { a: job(steps) }),
  });
  await project.baton('init', '--action', 'me/baton@v1', ...flags);
  expect(YAML.parse(project.read('.github/baton.yml'))).toMatchObject({ environment: { job: 'a' }, setup });
});

test('autofix watches each CI workflow, by a name that GitHub does not take for a glob', async () => {
  const project = new Project({ ...workflow('C++', { a: tests }), ...workflow('Lint', { a: job(['make lint']) }) });
  await project.baton('init', '--action', 'me/baton@v1', '--autofix');
  expect(YAML.parse(project.read('.github/baton.yml')).autofix.workflows).toEqual(['C++', 'Lint']);
  expect(YAML.parse(project.read('.github/workflows/baton.yml')).on.workflow_run.workflows).toEqual([
    'C\\+\\+',
    'Lint',
  ]);
});

test('--autofix with no CI that can be read names the broken file', async () => {
  const project = new Project({ '.github/workflows/ci.yml': 'on: push\njobs:\n\ta: {}' });
  expect((await project.baton('init', '--autofix')).stderr).toMatch(/none was found.*workflows\/ci.yml/s);
});
