import { parseJson } from '../core/journal/format.js';
import type { ProjectFiles } from '../playbook/project-files.js';
import { tryRead } from '../support/files.js';
import { readText } from '../support/read-text.js';

// Tells from a project's manifests how it is tested. Nothing is run.

type Manifest = Record<string, unknown> & { scripts?: Record<string, unknown> };

const PACKAGE_MANAGERS = {
  'pnpm-lock.yaml': 'pnpm test',
  'yarn.lock': 'yarn test',
  'bun.lock': 'bun run test',
  'bun.lockb': 'bun run test',
};
const PYTHON = ['pytest.ini', 'pyproject.toml', 'setup.py', 'setup.cfg', 'tox.ini', 'requirements.txt'];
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

const INSTALLS = {
  'package-lock.json': 'npm ci',
  'pnpm-lock.yaml': 'corepack enable && pnpm install --frozen-lockfile',
  'yarn.lock': 'corepack enable && yarn install',
  'bun.lock': 'npm install --global bun && bun install --frozen-lockfile',
  'package.json': 'npm install --no-package-lock',
  'uv.lock': 'pipx install uv && uv sync --locked',
  'poetry.lock': 'pipx install poetry && poetry install',
  'requirements.txt': 'pip install -r requirements.txt',
  'pyproject.toml': 'pip install --editable . pytest',
  'Gemfile.lock': 'bundle install',
};

/** `READ_MANIFESTS` are the files whose contents are read. `MANIFESTS` adds those that only need to exist. */
export const READ_MANIFESTS = ['package.json', 'Makefile'];
export const MANIFESTS = [
  ...READ_MANIFESTS,
  ...PYTHON,
  ...Object.keys({ ...PACKAGE_MANAGERS, ...PYTHON_RUNNERS, ...OTHERS }),
];

export function detectTestCommand(files: ProjectFiles): string | undefined {
  const by = (commands: Record<string, string>): string | undefined => commandFor(files, commands);

  const script = readManifest(files)?.scripts?.test;
  if (typeof script === 'string' && !script.includes('no test specified')) return by(PACKAGE_MANAGERS) ?? 'npm test';
  if (/^test\s*:(?!=)/m.test(textOf(files, 'Makefile'))) return 'make test';
  return by(OTHERS) ?? (PYTHON.some((file) => files.isFile(file)) ? (by(PYTHON_RUNNERS) ?? 'pytest') : undefined);
}

/** A package.json, if it can be read. */
export function readManifest(files: ProjectFiles, file = 'package.json'): Manifest | undefined {
  return (parseJson(textOf(files, file)) ?? undefined) as Manifest | undefined;
}

function textOf({ root }: ProjectFiles, file: string): string {
  return tryRead(() => readText(`${root}/${file}`)) ?? '';
}

export function detectInstallCommand(files: ProjectFiles): string | undefined {
  return commandFor(files, INSTALLS);
}

function commandFor(files: ProjectFiles, commands: Record<string, string>): string | undefined {
  return Object.entries(commands).find(([file]) => files.isFile(file))?.[1];
}
