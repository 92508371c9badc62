import { expect, test } from 'vitest';
import { declaresIgnored, ignoredWriterOf } from '../../../src/core/schedule/ignored-writes.js';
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

test.each([
  ['lib/first', 'first'],
  ['lib/second', 'second'],
  ['lib/by-a-script', undefined],
  ['many/any', 'third'],
])('the agent that wrote %s is %s', (file, writer) => {
  const writes = {
    first: { ...lib, files: ['lib/first'] },
    second: { created: [], changed: ['lib'], files: ['lib/second'] },
    third: { created: ['many'], changed: [] },
  };
  const agents = Object.keys(writes).map((id) => task(id, { body: AGENT }));
  const run = runOf(
    agents,
    agents.map(({ id }) => [turn(id), attempt(id, { ignored: writes[id] })]),
  );
  expect(ignoredWriterOf(run)(file)?.task).toBe(writer);
});
