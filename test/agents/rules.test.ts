import { expect, test } from 'vitest';
import { isAllowed } from '../../src/agents/acp/permission.js';
import { classifyError } from '../../src/agents/cli/classify-error.js';

test.each([
  ['unexpected status 401 Unauthorized', 'key'],
  ['[API Error: 400 API key not valid. Please pass a valid API key.]', 'key'],
  ['429 insufficient_quota', 'key'],
  ['exceeded retry limit, last status: 429', 'outage'],
  ['{"error":{"code":503}}', 'outage'],
  ['connect ECONNREFUSED 127.0.0.1:443', 'outage'],
  ['400 The prompt is 500 tokens too long', undefined],
  ['404 This model is unavailable', undefined],
  ['TypeError at main (cli.js:401:503)', undefined],
])('"%s" is %s', (error, kind) => {
  expect(classifyError(error, '')?.kind).toBe(kind);
});

test.each([
  ['npm test', true],
  ['npm test -- --run', true],
  ['git status', true],
  ['git status --short', false],
  ['npm testing', false],
  ['npm test && touch x', false],
  ['npm test $(touch x)', false],
  [undefined, false],
])('an ACP agent that asks to run %s is allowed: %s', (command, allowed) => {
  const access = { trusted: false, tools: ['Bash(npm test:*)', 'Bash(git status)'] };
  expect(isAllowed(access, { kind: 'execute', rawInput: { command } })).toBe(allowed);
});
