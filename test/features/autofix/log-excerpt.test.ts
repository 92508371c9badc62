import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { excerptOf, groupByFailedStep } from '../../../src/features/autofix/log-excerpt.js';

/** 400 names, most of which sound like trouble. */
const NAMES = ['error', 'failure', 'exception', 'expected', 'header'].flatMap((first) =>
  Array.from({ length: 80 }, (_, index) => `${first}_${String(index).replace(/\d/g, (digit) => 'abcdefghij'[+digit])}`),
);
const cut = (output: string): string =>
  excerptOf(`##[group]Run check\n${output}\n##[error]Process completed with exit code 1.`, 4_000);

/** Each tool's output, where the items at the `failing` places get 252 in place of 500. */
const TOOLS: Record<string, (failing: (index: number) => boolean) => string> = {
  'node --test, with TAP': (failing) => nodeTest('tap', failing),
  'node --test, with spec': (failing) => nodeTest('spec', failing),
  'go test -v, in parallel': (failing) =>
    NAMES.map((name, index) => {
      const line = failing(index) ? 'got 252, want 500' : `handled ${name} error`;
      return `=== CONT  Test_${name}\n    a_test.go:${index}: ${line}\n`;
    }).join('') +
    NAMES.map((name, index) => `--- ${failing(index) ? 'FAIL' : 'PASS'}: Test_${name} (0.00s)\n`).join(''),
  'eslint, with a problem matcher': (failing) =>
    NAMES.map((name, index) => {
      const error = failing(index) ? '##[error]  3:1  error    252 is not 500  no-magic\n' : '';
      return `/work/${name}.js\n##[warning]  1:7  warning  '${name}' is an error  no-unused-vars\n${error}`;
    }).join('\n'),
  'pytest -v': (failing) =>
    NAMES.map((name, index) => `a.py::test_${name} ${failing(index) ? 'FAILED' : 'PASSED'}\n`).join('') +
    NAMES.filter((_, index) => failing(index))
      .map((name) => `____ test_${name} ____\n        pass\nE       assert 252 == 500\na.py:3: AssertionError\n`)
      .join('') +
    NAMES.map((name) => `a.py:1: DeprecationWarning: ${name} is expected to fail\n`).join(''),
};

function nodeTest(reporter: string, failing: (index: number) => boolean): string {
  const tests = NAMES.map(
    (name, index) => `test('${name}', () => assert.strictEqual(${failing(index) ? 252 : 500}, 500));`,
  );
  const input = `const test = require('node:test');\n${tests.join('\n')}`.replaceAll('assert.', "require('assert').");
  return spawnSync(process.execPath, [`--test-reporter=${reporter}`, '-'], { input, encoding: 'utf8', env: {} }).stdout;
}

describe.each(Object.entries(TOOLS))('%s', (_, outputOf) => {
  test('one failure in the middle keeps its name and values', () => {
    const excerpt = cut(outputOf((index) => index === 200));
    expect(excerpt).toContain(NAMES[200]);
    expect(excerpt).toMatch(/252\D+500/);
    expect(excerpt.length).toBeLessThanOrEqual(4_100);
  });

  test('of 30 failures, the first keeps its values, and at least ten are named', () => {
    const failing = (index: number): boolean => index >= 100 && index < 250 && index % 5 === 0;
    const excerpt = cut(outputOf(failing));
    const named = NAMES.filter((name, index) => failing(index) && new RegExp(`${name}\\b`).test(excerpt));
    expect(excerpt).toMatch(/252\D+500/);
    expect(named[0]).toBe(NAMES[100]);
    expect(named.length).toBeGreaterThanOrEqual(10);
  });
});

test('with no sure mark, weak words decide', () => {
  const noise = NAMES.map((_, index) => `Copying the file number ${index}`);
  expect(cut([...noise, 'Deploy: fatal, no such bucket', ...noise].join('\n'))).toContain('no such bucket');
});

test('a 10 MB log is cut to the failed step, its first trouble and its end', () => {
  const noise = (text) => Array.from({ length: 50_000 }, (_, index) => `${text} ${index}`);
  const lines = [
    '##[group]Run npm ci',
    'error: a harmless one',
    '##[group]Run npm test',
    ...noise('ok - handles error'),
    ...noise('warn: failed to connect, try'),
    '\u001b[31mAssertionError\u001b[0m: expected 252 to be 500',
    '    at total.test.mjs:6',
    ...noise('x'.repeat(60)),
    '# fail 1',
    '##[error]Process completed with exit code 1.',
    'Post job cleanup.',
  ];
  const log = `\uFEFF${lines.map((line) => `2026-01-01T00:00:00.0000000Z ${line}`).join('\r\n')}`;
  const excerpt = excerptOf(log, 4_000);
  expect([log.length > 10_000_000, excerpt.length < 4_500]).toEqual([true, true]);
  expect(excerpt).toMatch(
    /^Run npm test\n.*\nAssertionError: expected 252 to be 500\n {4}at total.*# fail 1\nerror: Process completed with exit code 1\.$/s,
  );
  expect(excerpt).not.toMatch(/harmless|2026-/);
});

test('legs of a job that failed in the same step are one group', () => {
  const job = (name: string, number: number) => ({ name, steps: [{ number, conclusion: 'failure' }] });
  const jobs = [job('test (20)', 4), job('lint', 4), job('test (22, a (b))', 4), job('test (24)', 3)];
  const called = [job('ci (a) / test (20)', 4), job('ci (b) / test (22)', 4), job('ci (a) / lint', 4)];
  expect(groupByFailedStep([...jobs, ...called]).map((group) => group.map(({ name }) => name))).toEqual([
    ['test (20)', 'test (22, a (b))'],
    ['lint'],
    ['test (24)'],
    ['ci (a) / test (20)', 'ci (b) / test (22)'],
    ['ci (a) / lint'],
  ]);
});
