import { chmodSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chooseAgent } from '../../src/agents/choose-agent.js';
import { CLAUDE_MANAGED_SETTINGS } from '../../src/agents/cli/sign-in.js';
import { setupProblemOf } from '../../src/agents/setup-problem.js';
import type { Provider } from '../../src/playbook/model.js';
import { task } from '../core/run-builder.js';
import { Project } from '../support/project.js';

interface Machine {
  /** Executable files, from the home folder, whose `bin` is the PATH. */
  files?: string[];
  env?: Record<string, string>;
  inActions?: boolean;
}

function problemOf(provider: Omit<Provider, 'env'>, { files = [], env: given, inActions }: Machine = {}) {
  const home = new Project(Object.fromEntries(files.map((file) => [file, ''])));
  for (const file of files) chmodSync(home.path(file), 0o755);
  const { root } = home;
  const env = { HOME: root, PATH: home.path('bin'), ...given };
  const project = { root, defaultProviders: ['own'], providers: { own: { ...provider, env: {} } }, hooks: {} };
  const host = { root, env, toolFolder: inActions ? home.outside : undefined, trustCheckout: false, versions: {} };
  return setupProblemOf(chooseAgent(project, task('a'), 0, host), host)?.message;
}

test.each<[string, string, ...Parameters<typeof problemOf>]>([
  ['a CLI that is not installed', 'The claude CLI is not on PATH', { backend: 'claude' }],
  ['Codex with no key or login', 'Set CODEX_API_KEY', { backend: 'codex' }, { files: ['bin/codex'] }],
  ['an empty key', 'Set KIMI_API_KEY', { backend: 'kimi' }, { inActions: true, env: { KIMI_API_KEY: '' } }],
  ['a mistyped command', 'my-agnet is not found', { backend: 'command', command: 'my-agnet --fast' }],
  ['a missing script', './agent.sh is not found', { backend: 'acp', command: './agent.sh' }],
])('%s is a problem', (_, expected, ...given) => {
  expect(problemOf(...given)).toContain(expected);
});

test.each<[string, ...Parameters<typeof problemOf>]>([
  ['an installed Claude Code with no key', { backend: 'claude' }, { files: ['bin/claude'] }],
  ['Claude Code through a cloud', { backend: 'claude' }, { inActions: true, env: { CLAUDE_CODE_USE_BEDROCK: '1' } }],
  ["Claude Code with a runner's login", { backend: 'claude' }, { inActions: true, files: ['.claude.json'] }],
  ['Codex with a login', { backend: 'codex' }, { files: ['bin/codex', '.codex/auth.json'] }],
  ['Gemini with a login', { backend: 'gemini' }, { files: ['bin/gemini', '.gemini/oauth_creds.json'] }],
  ['a CLI that Actions will install', { backend: 'qwen', apiKey: 'none' }, { inActions: true }],
  [
    "a command among the project's tools",
    { backend: 'command', command: 'aider' },
    { files: ['node_modules/.bin/aider'] },
  ],
  ['a command that the shell decides', { backend: 'command', command: 'first || second' }],
  ['a shell builtin', { backend: 'command', command: 'exit 0' }],
])('%s is no problem', (_, ...given) => {
  expect(problemOf(...given)).toBeUndefined();
});

test.skipIf(CLAUDE_MANAGED_SETTINGS.some(existsSync))('Claude Code with no key on a bare runner is a problem', () => {
  expect(problemOf({ backend: 'claude' }, { inActions: true })).toContain('Set ANTHROPIC_API_KEY');
});
