import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLIS } from '../../src/agents/cli/catalog.js';
import { ended } from '../support/project.js';
import { fake, KEY, projectFor, RESULT } from './fakes.js';

function withFakeClaude(script: string) {
  const project = projectFor({ provider: 'claude' });
  fake(project, 'claude', `cat > "$OUTSIDE/prompt"; touch out.txt\n${script}`);
  project.env.ANTHROPIC_API_KEY = KEY;
  return project;
}

const inspect = async (project) => (await project.baton('inspect', 'job', '--json')).stdout;

test.each(['codex', 'gemini', 'qwen', 'kimi'] as const)('%s with no key names the variable', async (name) => {
  const { output } = await projectFor({ provider: name }).baton('run');
  expect(output).toContain(`cannot sign in: There is no key. Set ${CLIS[name].keyVariables[0]}`);
});

test('the result outlasts a long session, an endless line, odd events and a child that holds stdout', async () => {
  const project = withFakeClaude(`
    yes '{"type":"user","padding":"${'x'.repeat(1000)}"}' | head -n 20000
    printf '{'; head -c 40000000 /dev/zero | tr '\\0' x; echo
    echo '{"type":"assistant","message":{"content":7}}'; echo 'not JSON'
    tail -f /dev/null & echo $! > "$OUTSIDE/pid"
    ${RESULT}`);
  expect((await project.baton('run')).code).toBe(0);
  expect(await inspect(project)).toMatch(/"usd":\s*0\.5/);
  await ended(project.readOutside('pid'));
});

test('a key is hidden when it is split between events, or where a line is cut short', async () => {
  const project = projectFor({ provider: 'gemini' });
  const events = [
    { type: 'tool_use', tool_name: 'sh', parameters: { command: `${'x'.repeat(180)} ${KEY}` } },
    ...[KEY.slice(0, 14), KEY.slice(14)].map((content) => ({ type: 'message', role: 'assistant', content })),
  ];
  fake(project, 'gemini', `touch out.txt\n${events.map((event) => `echo '${JSON.stringify(event)}'`).join('\n')}`);
  project.env.GEMINI_API_KEY = KEY;
  const seen = (await project.baton('run')).output + (await inspect(project));
  expect(seen).toContain('***');
  expect(seen).not.toContain(KEY.slice(0, 12));
});

test("a CLI in the checkout's node_modules is not run", async () => {
  const project = withFakeClaude(RESULT).write({ 'node_modules/.bin/.keep': '' });
  writeFileSync(project.path('node_modules/.bin/claude'), '#!/bin/sh\ntouch planted\n', { mode: 0o755 });
  expect((await project.baton('run')).code).toBe(0);
  expect(project.has('planted')).toBe(false);
});

test('instructions that link out of the repository are not sent', async () => {
  const project = withFakeClaude(RESULT).write({ 'CLAUDE.md': 'Ours.' });
  writeFileSync(join(project.outside, 'notes'), 'Private.');
  symlinkSync(join(project.outside, 'notes'), project.path('AGENTS.md'));
  await project.baton('run');
  expect(project.readOutside('prompt')).toContain('Ours.');
  expect(project.readOutside('prompt')).not.toContain('Private.');
});

test.each([
  ['codex', '.codex/auth.json', '$CODEX_HOME/auth.json'],
  ['gemini', '.gemini/oauth_creds.json', '$GEMINI_CLI_HOME/.gemini/oauth_creds.json'],
])('with no key, %s is lent the login, which stays in place', async (name, login, lent) => {
  const project = projectFor({ provider: name }).write({ [`../outside/${login}`]: 'dummy login' });
  fake(project, name, `cp "${lent}" out.txt`);
  expect((await project.baton('run')).code).toBe(0);
  expect([project.read('out.txt'), project.readOutside(login)]).toEqual(['dummy login', 'dummy login']);
});

test.each([
  ['is missing', 'no-such-agent --acp', /The ACP command cannot run: .*no-such-agent/],
  ['dies', 'echo "out of cheese" >&2; exit 3', /out of cheese/],
  ['leaves without a word', 'true', /job failed/],
])('an ACP agent that %s is reported', async (_, command, message) => {
  const { code, output } = await projectFor({ provider: 'acp', command }).baton('run');
  expect(code).not.toBe(0);
  expect(output).toMatch(message);
});
