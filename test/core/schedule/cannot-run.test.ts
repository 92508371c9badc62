import { describe, expect, test } from 'vitest';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import { missingCommand } from '../../../src/core/schedule/missing-command.js';
import { repairs } from '../../../src/core/schedule/repair.js';
import { readNumber } from '../../../src/core/schedule/score.js';
import type { Score, Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  attempt,
  checksFail,
  checksHold,
  exit,
  failed,
  passes,
  runOf,
  type Story,
  scored,
  started,
  type TaskOptions,
  task,
  turn,
  waiting,
} from '../run-builder.js';

test.each([
  ['bash', 'ruff check', 127, 'bash: line 1: ruff: command not found', 'ruff'],
  ['an old bash', 'ruff check', 127, 'bash: ruff: command not found', 'ruff'],
  ['bash in German', 'ruff check', 127, 'bash: Zeile 1: ruff: Kommando nicht gefunden.', 'ruff'],
  ['a script of npm', 'npm test', 127, '> jest\n\nsh: 1: jest: not found\n', 'jest'],
  ['a first line', './test', 127, '/usr/bin/env: ‘python’: No such file or directory', 'python'],
  ['make', 'make', 2, 'make: go: No such file or directory\nmake: *** [Makefile:2: all] Error 127', 'go'],
  ['a pipeline', 'jq . a | grep x', 1, 'bash: line 1: jq: command not found', 'jq'],
  ["the playbook's script", 'bash scripts/a.sh', 127, 'demo/scripts/a.sh: line 3: jq: command not found', 'jq'],
  ["a typo in the project's script", 'bash app.sh', 127, 'app.sh: line 3: ehco: command not found', undefined],
  ['a missing path', './build.sh', 127, 'bash: line 1: ./build.sh: No such file or directory', undefined],
  ['a missing script', 'bash t.sh', 127, 'bash: t.sh: No such file or directory', undefined],
  ['noise in a suite that fails', 'npm test', 1, 'sh: 1: lsof: not found\n2 failed', undefined],
  ['a check with a fallback', 'rg x || grep x', 1, 'bash: line 1: rg: command not found', undefined],
])('the missing command, as told by %s', (_, cmd, code, output, expected) => {
  expect(missingCommand({ dir: 'demo' }, { cmd, code, output })).toBe(expected);
});

const checks = [{ id: 'lint', cmd: 'ruff check' }];
const linted = (id: string, options?: TaskOptions): Task => task(id, { body: AGENT, checks, ...options });
const evidence = {
  outputs: [],
  checks: [{ ...checks[0], ...exit(127), output: 'bash: line 1: ruff: command not found' }],
};
const cannotRun: Story = { type: 'checked', task: 'a', evidence };
const STOP = { do: 'fail', reason: 'cannot-run' };
const BODY = { do: 'body' };

describe('a check whose command is missing', () => {
  const before = [turn('a'), cannotRun];
  const after = (end?): Story => [before, attempt('a', end), cannotRun];
  const asks = (prompt: string): Task => linted('a', { body: { kind: 'agent', prompt } });

  test.each<[title: string, tasks: Task[], story: Story, step: object]>([
    ['gets one attempt, in which the tool may be installed', [linted('a')], before, BODY],
    [
      'stops after that attempt',
      [linted('a')],
      after(),
      { ...STOP, message: expect.stringContaining('ruff was not found') },
    ],
    ['stops at once if a task beside it needs the tool', [linted('a'), linted('b')], before, STOP],
    ['gets its attempt if only later tasks need the tool', [linted('a'), linted('b', { needs: ['a'] })], before, BODY],
    ['goes on if the prompt names the tool', [asks('Add Ruff.'), linted('b')], after(), BODY],
    ['stops if the prompt only quotes the check', [asks('Make `ruff check` pass.')], after(), STOP],
    [
      'goes on if the task outputs a manifest',
      [linted('a', { outputs: [{ path: 'pyproject.toml', deleted: false }] })],
      after(),
      BODY,
    ],
    ["goes on if the agent's own change names the tool", [linted('a')], after({ patch: '+ruff check .\n' }), BODY],
    [
      'goes on if the task changed a file that the check sources',
      [linted('a', { checks: [{ id: 'lint', cmd: '. ./lib.sh; ruff' }] })],
      after({ patch: '+++ b/lib.sh\n' }),
      BODY,
    ],
    ['is retried for a script, which costs nothing', [task('a', { checks })], after(), BODY],
  ])('%s', (_, tasks, story, step) => {
    expect(nextStep(runOf(tasks, story), tasks[0])).toMatchObject(step);
  });

  test('is not repaired at the gate', () => {
    const run = runOf([linted('a')], [passes('a'), { type: 'rechecked', task: 'a', occasion: 'gate', evidence }]);
    expect(repairs(run)).toMatchObject([{ type: 'task-failed', reason: 'cannot-run' }]);
  });
});

describe('once a check cannot run', () => {
  const tasks = [linted('a'), task('b', { body: AGENT })];
  const stopped = [turn('a'), failed('a', 'cannot-run')];

  test('the run ends as misconfigured, although another task is ready', () => {
    expect(nextAction(runOf(tasks, stopped))).toMatchObject({ do: 'end', ending: { misconfigured: true } });
  });

  test.each([
    ['gets no further attempt', checksFail('b'), STOP],
    ['still passes', checksHold('b'), { do: 'pass' }],
  ])('a task in its turn %s', (_, checked, step) => {
    expect(nextStep(runOf(tasks, [turn('b'), attempt('b'), stopped, checked]), tasks[1])).toMatchObject(step);
  });

  test('a new start goes on', () => {
    expect(nextAction(runOf(tasks, [stopped, started()])).do).toBe('work');
  });
});

describe('a score that cannot be read', () => {
  const score: Score = { cmd: 'bash score.sh', direction: 'max', waves: 9, plateau: 9, candidates: 1 };
  const a = task('a', { body: AGENT, score });
  const unread = (code: number, output: string, wave?: number): Story =>
    scored('a', undefined, { ...readNumber({ ...exit(code), output }, output), kept: false, wave });
  const atStart = (code, output): Story => [turn('a'), checksHold('a'), unread(code, output)];
  const afterWave = (code, output): Story => [
    atStart(code, output),
    attempt('a'),
    checksHold('a'),
    unread(code, output, 1),
  ];

  test.each<[title: string, story: Story, step: object]>([
    ['stops at once if it prints several numbers', atStart(0, '12 of 20'), STOP],
    ['gets one wave if it prints none', atStart(0, 'None'), BODY],
    ['stops if that wave does not help', afterWave(0, 'None'), STOP],
    [
      'stops after one wave if its script is missing',
      afterWave(127, 'bash: score.sh: No such file or directory'),
      STOP,
    ],
    [
      'goes on if the command fails, as it may on wrong work',
      [afterWave(1, 'wrong answer'), waiting('a', 'wave'), turn('a')],
      BODY,
    ],
  ])('%s', (_, story, step) => {
    expect(nextStep(runOf([a], story), a)).toMatchObject(step);
  });
});
