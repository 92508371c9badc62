import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLIS } from '../../src/agents/cli/catalog.js';
import { oneJob, onGitHub } from '../support/actions.js';
import { PARALLEL } from '../support/playbooks.js';
import { fake, KEY, MAKE_FILE, projectFor, RESULT } from './fakes.js';

const NPM = `
cat package.json >> "$OUTSIDE/wanted"; echo >> "$OUTSIDE/wanted"
env > "$OUTSIDE/npm-env"
mkdir -p node_modules/.bin
cat > node_modules/.bin/claude <<'END'
#!/bin/bash
touch out.txt
${RESULT}
END
chmod +x node_modules/.bin/claude`;

async function runWithNpm(npm: string, policy = '') {
  const provider = { provider: 'claude', env: { ANTHROPIC_AUTH_TOKEN: '${MY_KEY}' } };
  const project = projectFor(provider, { a: MAKE_FILE, b: MAKE_FILE }, PARALLEL).write({ '.github/baton.yml': policy });
  fake(project, 'npm', npm);
  const hosted = await onGitHub(project, oneJob());
  const run = await hosted.run({ env: { PATH: project.env.PATH, MY_KEY: KEY, ANTHROPIC_API_KEY: KEY } });
  return { project, ok: run.conclusion === 'success', log: run.jobs[0].log };
}

test.each([
  ['the pinned version', '', CLIS.claude.version],
  ["the policy's version", 'agents: {versions: {claude: 9.8.7}}', '9.8.7'],
])('the Action installs %s once, and npm gets no key', async (_, policy, version) => {
  const { project, ok, log } = await runWithNpm(NPM, policy);
  expect(ok, log).toBe(true);
  expect(JSON.parse(project.readOutside('wanted')).dependencies).toEqual({ '@anthropic-ai/claude-code': version });
  expect(project.readOutside('npm-env')).not.toContain(KEY);
});

test("a failed installation gives npm's reason", async () => {
  const { ok, log } = await runWithNpm('echo "No matching version" >&2; exit 1');
  expect(ok).toBe(false);
  expect(log).toContain(`Cannot install @anthropic-ai/claude-code@${CLIS.claude.version}: No matching version`);
});

test.each(Object.entries(CLIS))('locally, a missing %s gives the install command', async (name, cli) => {
  const project = projectFor({ provider: name, model: 'any' });
  project.env[cli.keyVariables[0]] = KEY;
  expect((await project.baton('run')).output).toContain(`npm install --global ${cli.npmPackage}@${cli.version}`);
});

test('the pinned versions are the tested ones', () => {
  const { dependencies } = JSON.parse(readFileSync('test/agent-clis/clis/package.json', 'utf8'));
  expect(dependencies).toEqual(Object.fromEntries(Object.values(CLIS).map((cli) => [cli.npmPackage, cli.version])));
});
