import type { ProjectFiles } from '../../playbook/project-files.js';
import { detectPackageManager, hasTestScript, PYTHON_MANIFESTS, textOf } from '../detect-toolchain.js';

// How to install a project on a bare hosted runner, for where no CI job shows it.

export interface GuessedStep {
  cmd: string;
  /** Whether it writes outside the project, which is fine on a runner and not on someone's own machine. */
  changesMachine?: boolean;
}

interface Ecosystem {
  /** The programs that mark a test command as its own. */
  programs: RegExp;
  manifests: string[];
  install(files: ProjectFiles, test: string): GuessedStep[];
}

const NODE: Ecosystem = {
  programs: /\b(?:npm|npx|pnpm|yarn|bunx?|node)\b/,
  manifests: ['package.json'],
  install: installNode,
};

/** Node is last: a package.json beside another manifest is often there for the docs or a formatter. */
const ECOSYSTEMS: Ecosystem[] = [
  {
    // These fetch what they need by themselves.
    programs: /\b(?:cargo|go|gradlew?|mvnw?)\b/,
    manifests: ['Cargo.toml', 'go.mod', 'build.gradle', 'build.gradle.kts', 'pom.xml'],
    install: () => [],
  },
  { programs: /\b(?:pytest|python3?|tox|nox|uv|poetry)\b/, manifests: PYTHON_MANIFESTS, install: installPython },
  { programs: /\b(?:bundle|rake|rspec|rails|ruby)\b/, manifests: ['Gemfile'], install: installRuby },
  { programs: /\b(?:composer|phpunit)\b/, manifests: ['composer.json'], install: () => [{ cmd: 'composer install' }] },
  { programs: /\bdeno\b/, manifests: ['deno.json'], install: () => [onMachine('npm install --global deno')] },
  NODE,
];

const TEST_REQUIREMENTS = /^(?:requirements(?:[-_](?:dev|tests?))?|(?:dev|tests?)[-_]requirements)\.txt$/;
/** The system's Python belongs to its distribution, which may refuse pip. */
const VIRTUAL_ENVIRONMENT = 'python3 -m venv ~/.baton-venv && echo ~/.baton-venv/bin >> "$GITHUB_PATH"';
const TEST_GROUPS = ['test', 'tests', 'testing', 'dev'];

/** Installs the one ecosystem that the tests need. */
export function guessSetup(files: ProjectFiles, test = ''): GuessedStep[] {
  const present = ECOSYSTEMS.filter(({ manifests }) => manifests.some((file) => files.isFile(file)));
  const ecosystem = present.find(({ programs }) => programs.test(test)) ?? (hasTestScript(files) ? NODE : present[0]);
  return ecosystem?.install(files, test) ?? [];
}

/** As the policy's `setup`, which `baton run --isolated` runs on the user's own machine too. */
export function asSetupCommands(steps: GuessedStep[]): string[] {
  const all = steps.some(({ cmd }) => cmd.startsWith('pip ')) ? [onMachine(VIRTUAL_ENVIRONMENT), ...steps] : steps;
  return all.map(({ cmd, changesMachine }) => (changesMachine ? `if [ -n "$GITHUB_ACTIONS" ]; then ${cmd}; fi` : cmd));
}

function installNode(files: ProjectFiles): GuessedStep[] {
  const { name, hasLockFile } = detectPackageManager(files);
  if (name === 'npm') return [{ cmd: hasLockFile ? 'npm ci' : 'npm install --no-package-lock' }];
  const locked = hasLockFile ? '--frozen-lockfile' : '--no-lockfile';
  const install = {
    pnpm: `pnpm install ${locked}`,
    bun: `bun install ${hasLockFile ? locked : '--no-save'}`,
    // Yarn 1 and later versions have no flag for this in common.
    yarn: 'yarn install',
  };
  return [onMachine(name === 'bun' ? 'npm install --global bun' : 'corepack enable'), { cmd: install[name] }];
}

function installPython(files: ProjectFiles, test: string): GuessedStep[] {
  const pyproject = textOf(files, 'pyproject.toml');
  const extra = testGroupIn(pyproject, 'project.optional-dependencies');
  const group = testGroupIn(pyproject, 'dependency-groups');
  const runner = /\b(?:pytest|tox|nox)\b/.exec(test)?.[0] ?? (test.startsWith('make ') ? 'pytest' : undefined);
  // An install of what is there already changes nothing.
  const addRunner = (installer: string): GuessedStep[] => (runner ? [{ cmd: `${installer} ${runner}` }] : []);

  if (files.isFile('uv.lock')) {
    const sync = words('uv sync --locked', extra && `--extra ${extra}`, group && `--group ${group}`);
    return [onMachine('pipx install uv'), { cmd: sync }, ...addRunner('uv pip install')];
  }
  if (files.isFile('poetry.lock'))
    return [onMachine('pipx install poetry'), { cmd: 'poetry install' }, ...addRunner('poetry run pip install')];

  const requirements = files
    .list('.')
    .map((file) => file.slice('./'.length))
    .filter((file) => TEST_REQUIREMENTS.test(file));
  const isPackage =
    files.isFile('setup.py') ||
    /^\[build-system\]/m.test(pyproject) ||
    (/^\[project\]/m.test(pyproject) && !requirements.includes('requirements.txt'));
  const packages = words(
    ...requirements.map((file) => `-r ${file}`),
    isPackage && `--editable ${extra ? `'.[${extra}]'` : '.'}`,
    group && `--group ${group}`,
    runner,
  );
  if (!packages) return [];
  // pip has --group since 25.1.
  return [onMachine(`${group ? 'pip install --upgrade pip && ' : ''}pip install ${packages}`)];
}

/** The key, in a table of pyproject.toml, that lists what the tests need. */
function testGroupIn(pyproject: string, table: string): string | undefined {
  const body = pyproject.split(/^(?=\[)/m).find((section) => section.startsWith(`[${table}]`)) ?? '';
  return TEST_GROUPS.find((name) => new RegExp(`^"?${name}"?\\s*=`, 'm').test(body));
}

/** The runner's Ruby has no Bundler, and its folder of gems belongs to root. ~/.local/bin is on the runner's PATH. */
function installRuby(): GuessedStep[] {
  return [
    onMachine('gem install --user-install --bindir ~/.local/bin bundler && bundle config set --global path ~/.gems'),
    onMachine('bundle install'),
  ];
}

function onMachine(cmd: string): GuessedStep {
  return { cmd, changesMachine: true };
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
