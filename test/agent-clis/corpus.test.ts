import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { ways } from '../support/ways.js';
import { startModel } from './support/model.js';
import { KEY } from './support/suite.js';

const corpus = process.env.BATON_CORPUS;
const copy = (name) => Project.copyOf(join(corpus, 'playbooks', name));

describe.runIf(corpus)('the corpus, unchanged', () => {
  test('hello-world runs Claude Code on the endpoint and key that its project file names', async () => {
    const greeting = `mkdir -p output; echo '{"name":"World","language":"en","timestamp":"now"}' > output/greeting.json`;
    const { url, requests } = await startModel((body) => [
      { run: body.includes('has-hello-prefix') ? 'echo "Hello, World!" > output/hello.txt' : greeting },
    ]);
    const env = { ANTHROPIC_BASE_URL: url, MINIMAX_API_KEY: KEY, ANTHROPIC_API_KEY: 'dummy-for-another-vendor' };
    const project = copy('hello-world');
    const { ok, log, file } = await ways['in place'](project, { env });
    expect(ok, log).toBe(true);
    expect(await file('output/hello.txt')).toBe('Hello, World!');
    expect(requests[0].body).toContain('MiniMax-M2.7');
    expect(requests[0].headers).toContain(`Bearer ${KEY}`);
    expect(requests[0].headers).not.toContain(env.ANTHROPIC_API_KEY);
    // Claude Code would price this model as one of its own.
    expect((await project.baton('status', '--json')).stdout).not.toMatch(/"usd":\s*0\.\d/);
  });

  test('mixed-model runs Claude Code and Codex as the Action', async () => {
    const claude = await startModel(() => [{ run: 'echo claude-done > CLAUDE_READY.txt' }]);
    const codex = await startModel(() => [{ run: 'echo codex-done > CODEX_READY.txt' }]);
    const env = {
      ANTHROPIC_BASE_URL: claude.url,
      ANTHROPIC_API_KEY: KEY,
      OPENAI_BASE_URL: codex.url,
      OPENAI_API_KEY: KEY,
    };
    const { ok, log, statuses, file } = await ways['as the Action'](copy('mixed-model'), { env, rounds: 4 });
    expect(ok, log).toBe(true);
    expect(statuses).toEqual({ 'claude-hello': 'passed', 'codex-hello': 'passed' });
    expect(await file('CLAUDE_READY.txt')).toBe('claude-done');
    expect(await file('CODEX_READY.txt')).toBe('codex-done');
  });
});
