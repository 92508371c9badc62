import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../../src/playbook/diagnostics.js';
import { parsePolicy } from '../../src/policy/policy.js';
import { STORED_POLICY } from '../../src/policy/schema.js';

const read = (text) => parsePolicy(Buffer.from(text)).policy;
const stored = (policy) => JSON.parse(JSON.stringify(policy));

function problems(text) {
  try {
    read(text);
    return [];
  } catch (error) {
    return error.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic).replace('.github/baton.yml:', ''));
  }
}

test.each([
  ['a byte-order mark and CRLF', '\uFEFFlimits:\r\n  spawn-depth: 3\r\n', { limits: { spawnDepth: 3, tasks: 20_000 } }],
  ['a lone value for a list', 'carry: ./cache/', { carry: ['cache'] }],
  ['empty items', 'setup: [" make ", ~, ""]', { setup: ['make'] }],
  ['a key with no value', 'budget:\ndriver:', { budget: { usd: 50 }, driver: 'workflow' }],
  ['a leading slash in a glob', 'protect: [/tests/**]', { protect: ['tests/**'] }],
  ['amounts', 'budget:\n  usd: $2.50\n  tokens: 1,000,000', { budget: { usd: 2.5, tokens: 1_000_000 } }],
  ['any letter case', 'driver: App\nagents: {trust-checkout: Yes}', { driver: 'app', agents: { trustCheckout: true } }],
  ['a version as typed', 'agents: {versions: {pi: 1.10}}', { agents: { versions: { pi: '1.10' } } }],
  ["a workflow's path", 'triggers: {workflow: .github/workflows/a.yml}', { triggers: { workflow: 'a.yml' } }],
  ['autofix on', 'autofix: true', { autofix: { workflows: ['*'], attempts: 3 } }],
  ['autofix off', 'autofix: false', { autofix: { workflows: [] } }],
  ['autofix with settings', 'autofix: {attempts: 1}', { autofix: { workflows: ['*'], attempts: 1 } }],
  ['a holdout by name', 'holdout: me/hidden', { holdout: { repository: 'me/hidden', workflows: ['*'] } }],
  ['knowledge on', 'knowledge: true', { knowledge: { mostBytes: 32 * 1024 } }],
  ['a size in KiB', 'knowledge: {max-kib: 2}', { knowledge: { mostBytes: 2048 } }],
])('reads %s', (_, text, expected) => {
  expect(read(text)).toMatchObject(expected);
});

test('a policy that does not mention autofix differs from one that turns it off', () => {
  expect(read('').autofix.workflows).toBeUndefined();
});

test('knowledge can be turned off', () => {
  expect(read('knowledge: false').knowledge).toBeUndefined();
});

test.each([
  ['version: 1\nsteup: [make]', '2: error: "steup" is not a known key. Did you mean "setup"?'],
  ['version: 2', '1: error: "version" is too new: this Baton reads version 1 of the policy. Upgrade Baton.'],
  ['limits: 3', '1: error: "limits" must be a mapping, not "3". Write it as "key: value" lines.'],
  ['setup:\n  -\n  - a: b', '3: error: "setup[1]" must be text, not a mapping. Put it in quotes.'],
  [
    'notify:\n  on: faild',
    '2: error: "notify.on" must be one of passed, failed, paused, cancelled, not "faild". Did you mean "failed"?',
  ],
  ['autofix: maybe', '1: error: "autofix" must be true or false, not "maybe". Correct it, or leave it out.'],
  [
    'knowledge:\n  max-kib: 0',
    '2: error: "knowledge.max-kib" must be a whole number from 1 up, not "0". Correct it, or leave it out.',
  ],
  ['holdout:\n  workflows: CI', '1: error: "holdout.repository" is missing. Write it as owner/name.'],
  [
    'holdout: ../hidden',
    '1: error: "holdout" is not a repository. Write it as owner/name. For a folder, use "baton holdout <folder>".',
  ],
  ['agents:\n  versions:\n    pi:', '3: error: "agents.versions.pi" is not a version. Write one such as 2.1.0.'],
])('refuses %j', (text, expected) => {
  expect(problems(text)).toEqual([expected]);
});

test('an unknown key does not hide the problems beside it', () => {
  expect(problems('autofix:\n  atempts: 1\n  attempts: 0\ndriver: x')).toHaveLength(3);
});

describe('in the journal', () => {
  test('a policy is not converted a second time', () => {
    const policy = stored(read('knowledge: {max-kib: 2}\nprotect: [//a]\nholdout: me/hidden'));
    expect(STORED_POLICY.parse(policy)).toEqual(policy);
  });

  test('a policy from before a key existed gets its default', () => {
    const { limits: _, ...older } = stored(read(''));
    expect(STORED_POLICY.parse({ ...older, agents: { versions: {} } })).toEqual(read(''));
  });

  test('a value of the wrong type is refused', () => {
    expect(STORED_POLICY.safeParse({ ...stored(read('')), setup: 'make' }).success).toBe(false);
  });
});
