import path from 'node:path';
import { parseJson } from '../core/journal/format.js';
import { ProjectFiles } from '../playbook/project-files.js';
import { topOf, tryRead } from '../support/files.js';
import { covers, normalisePath } from '../support/globs.js';
import { readText } from '../support/read-text.js';

// Tells from a project's manifests how it is tested. Nothing is run.

type Manifest = Record<string, unknown> & { scripts?: Record<string, unknown> };

export interface PackageManager {
  name: keyof typeof LOCK_FILES;
  hasLockFile: boolean;
}

/** npm is last, since its lock file is the one that gets committed by mistake. */
const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};
const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

export const PYTHON_MANIFESTS = [
  'pytest.ini',
  'pyproject.toml',
  'setup.py',
  'setup.cfg',
  'tox.ini',
  'requirements.txt',
];
const PYTHON_RUNNERS = { 'uv.lock': 'uv run pytest', 'poetry.lock': 'poetry run pytest' };
const OTHERS = {
  'Cargo.toml': 'cargo test',
  'go.mod': 'go test ./...',
  gradlew: './gradlew test',
  'build.gradle': 'gradle test',
  'build.gradle.kts': 'gradle test',
  mvnw: './mvnw test',
  'pom.xml': 'mvn test',
  'Package.swift': 'swift test',
  'mix.exs': 'mix test',
  'deno.json': 'deno test',
  '.rspec': 'bundle exec rspec',
};

/** `READ_MANIFESTS` are the files whose contents are read. `MANIFESTS` adds those that only need to exist. */
export const READ_MANIFESTS = ['package.json', 'composer.json', 'Makefile', 'Gemfile', 'Rakefile'];
export const MANIFESTS = [
  ...READ_MANIFESTS,
  ...PYTHON_MANIFESTS,
  ...Object.values(LOCK_FILES).flat(),
  ...Object.keys({ ...PYTHON_RUNNERS, ...OTHERS }),
];

/** The answer is in stored fingerprints, so a new rule goes last, where it changes no project's answer. */
export function detectTestCommand(files: ProjectFiles): string | undefined {
  const by = (commands: Record<string, string>): string | undefined =>
    Object.entries(commands).find(([file]) => files.isFile(file))?.[1];

  if (hasTestScript(files)) {
    const { name } = detectPackageManager(files);
    // "bun test" is Bun's own test runner, and ignores the script.
    return name === 'bun' ? 'bun run test' : `${name} test`;
  }
  if (/^test\s*:(?!=)/m.test(textOf(files, 'Makefile'))) return 'make test';
  return (
    by(OTHERS) ??
    (PYTHON_MANIFESTS.some((file) => files.isFile(file)) ? (by(PYTHON_RUNNERS) ?? 'pytest') : undefined) ??
    rubyTestCommand(files) ??
    (readManifest(files, 'composer.json')?.scripts?.test ? 'composer test' : undefined)
  );
}

export function hasTestScript(files: ProjectFiles): boolean {
  const script = readManifest(files)?.scripts?.test;
  return typeof script === 'string' && !script.includes('no test specified');
}

function rubyTestCommand(files: ProjectFiles): string | undefined {
  if (!files.isFile('Gemfile')) return undefined;
  const rakefile = textOf(files, 'Rakefile');
  if (/^\s*gem\W+rspec\b/m.test(textOf(files, 'Gemfile')) || rakefile.includes('RSpec::')) return 'bundle exec rspec';
  return /TestTask|\btask\W+test\b|\.load_tasks\b/.test(rakefile) ? 'bundle exec rake test' : undefined;
}

/** As package.json declares it, or else by the lock file. A member of a workspace uses the workspace's. */
export function detectPackageManager(files: ProjectFiles): PackageManager {
  return managerIn(files) ?? workspacesOf(files).map(managerIn).find(Boolean) ?? { name: 'npm', hasLockFile: false };
}

function managerIn(files: ProjectFiles): PackageManager | undefined {
  const names = Object.keys(LOCK_FILES) as PackageManager['name'][];
  const isLocked = (name: PackageManager['name']): boolean => LOCK_FILES[name].some((file) => files.isFile(file));
  const { packageManager, devEngines } = (readManifest(files) ?? {}) as {
    packageManager?: unknown;
    devEngines?: { packageManager?: { name?: unknown } };
  };
  const declared = String(packageManager ?? devEngines?.packageManager?.name).split('@')[0];
  const name =
    names.find((each) => each === declared) ?? names.find(isLocked) ?? (files.isFile(PNPM_WORKSPACE) && 'pnpm');
  return name ? { name, hasLockFile: isLocked(name) } : undefined;
}

/** The folders above the project, within its repository, that list it as a member of their workspace. Nearest first. */
function workspacesOf({ root }: ProjectFiles): ProjectFiles[] {
  const top = topOf(root);
  const above = (folder: string): string[] =>
    folder === top ? [] : [path.dirname(folder), ...above(path.dirname(folder))];
  return above(root)
    .map((folder) => new ProjectFiles(folder))
    .filter((files) => {
      const member = path.relative(files.root, root);
      const last = membersOf(files).findLast((glob) => covers(normalisePath(glob.replace(/^!/, '')), member));
      return last !== undefined && !last.startsWith('!');
    });
}

function membersOf(files: ProjectFiles): string[] {
  if (files.isFile(PNPM_WORKSPACE)) return files.yaml(PNPM_WORKSPACE)?.get('packages').texts() ?? [];
  const workspaces = readManifest(files)?.workspaces as { packages?: unknown } | undefined;
  return [workspaces?.packages ?? workspaces].flat().filter((glob) => typeof glob === 'string');
}

/** A package.json, if it can be read. */
export function readManifest(files: ProjectFiles, file = 'package.json'): Manifest | undefined {
  return (parseJson(textOf(files, file)) ?? undefined) as Manifest | undefined;
}

/** Empty for a file that is missing or is not text. */
export function textOf({ root }: ProjectFiles, file: string): string {
  return tryRead(() => readText(`${root}/${file}`)) ?? '';
}
