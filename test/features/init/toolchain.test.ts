import path from 'node:path';
import { expect, test } from 'vitest';
import { asSetupCommands, guessSetup } from '../../../src/features/init/guess-setup.js';
import { testCommandOf } from '../../../src/features/test-command.js';
import { ProjectFiles } from '../../../src/playbook/project-files.js';
import { Project } from '../../support/project.js';

const manifest = (more: object = {}): string => JSON.stringify({ scripts: { test: 'vitest' }, ...more });

function filesOf(files: Record<string, string>, folder = '.'): ProjectFiles {
  return new ProjectFiles(path.join(new Project({ ...files, '.git/HEAD': '' }).root, folder));
}

function detect(written: Record<string, string>, folder?: string): (string | undefined)[] {
  const files = filesOf(written, folder);
  const command = testCommandOf(files, []);
  return [command, ...guessSetup(files, command).map(({ cmd }) => cmd)];
}

const PNPM = ['pnpm test', 'corepack enable', 'pnpm install --frozen-lockfile'];
const BUNDLER = [expect.stringMatching(/^gem install --user-install .* path ~\/.gems$/), 'bundle install'];

test.each<[string, Record<string, string>, unknown[]]>([
  ['npm', { 'package.json': manifest(), 'package-lock.json': '' }, ['npm test', 'npm ci']],
  ['a stray lock file', { 'package.json': manifest(), 'package-lock.json': '', 'pnpm-lock.yaml': '' }, PNPM],
  [
    'packageManager over a lock file',
    { 'package.json': manifest({ packageManager: 'npm@11.0.0' }), 'yarn.lock': '' },
    ['npm test', 'npm install --no-package-lock'],
  ],
  [
    'devEngines',
    { 'package.json': manifest({ devEngines: { packageManager: { name: 'yarn' } } }) },
    ['yarn test', 'corepack enable', 'yarn install'],
  ],
  [
    "Bun's binary lock file",
    { 'package.json': manifest(), 'bun.lockb': '' },
    ['bun run test', 'npm install --global bun', 'bun install --frozen-lockfile'],
  ],
  [
    'a gem with a package.json for its docs',
    { 'package.json': '{}', 'package-lock.json': '', Gemfile: '', '.rspec': '' },
    ['bundle exec rspec', ...BUNDLER],
  ],
  ['a gem with Minitest', { Gemfile: '', Rakefile: 'Rake::TestTask.new' }, ['bundle exec rake test', ...BUNDLER]],
  ['a crate with a package.json', { 'package.json': '{}', 'Cargo.toml': '', Makefile: 'test:' }, ['make test']],
  [
    'a package with a Gemfile for its site',
    { 'package.json': manifest(), 'package-lock.json': '', Gemfile: '' },
    ['npm test', 'npm ci'],
  ],
  [
    'requirements',
    { 'requirements.txt': '', 'requirements-dev.txt': '', 'pyproject.toml': '[tool.ruff]' },
    ['pytest', 'pip install -r requirements-dev.txt -r requirements.txt pytest'],
  ],
  [
    'an extra for tests',
    { 'pyproject.toml': '[project]\r\n[project.optional-dependencies]\r\ndocs = []\r\ntest = []\r\n' },
    ['pytest', "pip install --editable '.[test]' pytest"],
  ],
  [
    'uv',
    { 'pyproject.toml': '[dependency-groups]\ntests = []', 'uv.lock': '' },
    ['uv run pytest', 'pipx install uv', 'uv sync --locked --group tests', 'uv pip install pytest'],
  ],
  ['Composer', { 'composer.json': manifest() }, ['composer test', 'composer install']],
  ['a broken manifest', { 'package.json': '{"scripts"' }, [undefined, 'npm install --no-package-lock']],
])('the test command and install for %s', (_, files, expected) => {
  expect(detect(files)).toEqual(expected);
});

test.each<[string, Record<string, string>, string[]]>([
  ['of pnpm', { 'pnpm-workspace.yaml': 'packages: [apps/*]', 'pnpm-lock.yaml': '' }, PNPM],
  ['of npm', { 'package.json': '{"workspaces": ["./apps/*"]}', 'package-lock.json': '' }, ['npm test', 'npm ci']],
  [
    'of Yarn',
    { 'package.json': '{"workspaces": {"packages": ["apps/**"]}, "packageManager": "yarn@4.0.0"}' },
    ['yarn test', 'corepack enable', 'yarn install'],
  ],
  [
    'that leaves the project out',
    { 'pnpm-workspace.yaml': 'packages: [apps/*, "!apps/web"]', 'pnpm-lock.yaml': '' },
    ['npm test', 'npm install --no-package-lock'],
  ],
])('inside a workspace %s', (_, files, expected) => {
  expect(detect({ ...files, 'apps/web/package.json': manifest() }, 'apps/web')).toEqual(expected);
});

test.each([
  [[], 'npm test'],
  [['./check'], './check'],
  [['npm run lint'], 'npm test'],
  [['npm run build', 'npm run test:types', 'npm run test:unit'], 'npm run test:unit'],
])('with specs.checks of %j, the test command is %j', (recorded, expected) => {
  expect(testCommandOf(filesOf({ 'package.json': manifest() }), recorded)).toBe(expected);
});

test('a guess changes no machine but a runner, and gives pip an environment of its own', () => {
  expect(asSetupCommands(guessSetup(filesOf({ 'requirements.txt': '' }), 'pytest'))).toEqual([
    expect.stringMatching(/^if \[ -n "\$GITHUB_ACTIONS" \]; then python3 -m venv .* >> "\$GITHUB_PATH"; fi$/),
    'if [ -n "$GITHUB_ACTIONS" ]; then pip install -r requirements.txt pytest; fi',
  ]);
});

test('a pack runs the test command that init recorded, and asks for one if there is none', async () => {
  const project = new Project();
  await project.baton('add', 'bugfix');
  const run = ['run', 'bugfix', '--var', 'file=t', '--var', 'bug=x', '--select', '01-baseline'];
  expect((await project.baton(...run)).stderr).toMatch(/needs the project's test command.*--var test=/s);

  await project.baton('init', '--action', 'me/baton@v1', '--test-command', 'echo \'$&\' > "$OUTSIDE/tested"');
  await project.baton(...run, '--agent-command', 'true');
  expect(project.readOutside('tested')).toBe('$&\n');
});
