import { expect, test } from 'vitest';
import { declaresIgnored } from '../../../src/core/schedule/ignored-writes.js';
import { jobsFor } from '../../../src/core/schedule/matrix.js';
import { repairs } from '../../../src/core/schedule/repair.js';
import { AGENT, attempt, checkResult, checksHold, passed, passes, runOf, task, turn } from '../run-builder.js';

test.each([
  ['dist', 'dist', 'dist/app.js', true],
  ['dist/app.js', 'dist', 'dist/app.js', true],
  ['packages/*/dist', 'packages/a/dist', 'packages/a/dist/app.js', true],
  ['logs/*.log', 'logs/a.log', 'logs/a.log', true],
  ['dist/app.js', 'dist', 'dist/other.js', false],
  ['src', 'src/lib', 'src/lib/x.js', false],
  ['src/**/*.js', 'src/lib', 'src/lib/x.js', false],
  ['src/**', 'src/local.json', 'src/local.json', false],
])('the output %s, in the ignored %s, declares %s: %s', (output, root, file, expected) => {
  expect(declaresIgnored(output, root, file)).toBe(expected);
});

const tasks = [task('writer', { body: AGENT }), task('reader')];
const wrote = (ignored) => [
  turn('writer'),
  attempt('writer', { ignored }),
  checksHold('writer'),
  passed('writer'),
  passes('reader'),
];
const lib = { created: ['lib'], changed: [] };

test('a check that needs an ignored file is repaired by the task that wrote the file', () => {
  const unpublished = [{ path: 'lib/x', task: 'writer', problem: 'is ignored' }];
  const evidence = { outputs: [], checks: [checkResult(1)], unpublished };
  const run = runOf(tasks, [wrote(lib), { type: 'rechecked', task: 'reader', occasion: 'gate', evidence }]);
  expect(repairs(run).filter(({ type }) => type === 'task-reopened')).toMatchObject([
    { task: 'writer', detail: expect.stringContaining('lib/x is ignored') },
  ]);
});

test.each([
  ['shares its job with the gate', undefined, true],
  ['has a job of its own if an agent wrote ignored files', lib, false],
])('the last join %s', (_, ignored, gate) => {
  expect(jobsFor(runOf(tasks, wrote(ignored)), { do: 'work', join: tasks, tasks: [] }, 0)).toMatchObject([{ gate }]);
});

test('a task that wrote in the same ignored folder before another repairs its own check', () => {
  const [first, second] = [task('first', { body: AGENT }), task('writer', { body: AGENT })];
  const writes = (id, ignored) => [turn(id), attempt(id, { ignored }), checksHold(id), passed(id)];
  const evidence = {
    outputs: [],
    checks: [checkResult(1)],
    unpublished: [{ path: 'lib/x', task: 'writer', problem: '' }],
  };
  const run = runOf(
    [first, second],
    [
      writes('first', lib),
      writes('writer', { created: [], changed: ['lib'] }),
      { type: 'rechecked', task: 'first', occasion: 'gate', evidence },
    ],
  );
  expect(repairs(run)).toMatchObject([{ type: 'task-reopened', task: 'first' }]);
});
