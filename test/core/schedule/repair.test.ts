import { describe, expect, test } from 'vitest';
import { repairs } from '../../../src/core/schedule/repair.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  attempt,
  checksFail,
  checksHold,
  joined,
  NO_BODY,
  passed,
  passes,
  rechecked,
  reopened,
  runOf,
  type Story,
  spawns,
  task,
  turn,
  waiting,
} from '../run-builder.js';

type Row = [title: string, tasks: Task[], story: Story, events: object[]];

function expectRepairs(...[, tasks, story, events]: Row): void {
  expect(repairs(runOf(tasks, story))).toMatchObject(events);
}

const [a, b, c] = [task('a'), task('b'), task('c')];
const reopens = (id: string, cause: string, fields?: object): object => ({
  type: 'task-reopened',
  task: id,
  cause,
  ...fields,
});
const usesLastAttempt = (id: string): Story => [turn(id), attempt(id), attempt(id), checksHold(id), passed(id)];

describe('at a join', () => {
  const breaks = (id: string, ...unseen: string[]): Story => [joined(id, ...unseen), rechecked(id, 'join', 'fails')];
  const stillDue = { type: 'joined', tasks: [{ id: 'a', unseen: ['b'] }] };
  const detail = 'Task a passed at first, but fails together with b.\n\nCheck test exited with 1:\n$ test';

  test.each<Row>([
    [
      'checks that hold need no repair',
      [a, b],
      [passes('a', 'b'), joined('a', 'b'), rechecked('a', 'join', 'holds')],
      [],
    ],
    [
      'the later task repairs what it broke',
      [a, b],
      [passes('a', 'b'), breaks('a', 'b')],
      [stillDue, reopens('b', 'join', { force: true, detail })],
    ],
    ['the later task repairs its own check', [a, b], [passes('b', 'a'), breaks('a', 'b')], [reopens('a', 'join')]],
    [
      "the check's owner tries second",
      [a, b],
      [passes('a', 'b'), breaks('a', 'b'), breaks('a', 'b')],
      [reopens('a', 'join')],
    ],
    [
      'one failure that two jobs report counts once',
      [a, b],
      [passes('a', 'b'), breaks('a', 'b'), rechecked('a', 'join', 'fails')],
      [stillDue, reopens('b', 'join')],
    ],
    [
      'the owner repairs if several tasks could be the cause',
      [a, b, c],
      [passes('a', 'b', 'c'), breaks('a', 'b', 'c')],
      [reopens('a', 'join')],
    ],
    [
      'the owner repairs if the other task is open again',
      [a, b],
      [passes('a', 'b'), reopened('b', 'retry'), breaks('a', 'b')],
      [reopens('a', 'join')],
    ],
    [
      'the owner repairs if the other task has no attempt left',
      [a, b],
      [passes('a'), usesLastAttempt('b'), breaks('a', 'b')],
      [reopens('a', 'join')],
    ],
    [
      "the owner repairs what a person's commit broke",
      [a],
      [passes('a'), breaks('a')],
      [reopens('a', 'join', { detail: expect.stringContaining('on the files as they are now') })],
    ],
    [
      'the owner fails if neither task has an attempt left',
      [a, b],
      [usesLastAttempt('a'), usesLastAttempt('b'), breaks('a', 'b')],
      [
        {
          type: 'task-failed',
          task: 'a',
          reason: 'join',
          message: 'passed at first, but fails together with b: check test exited with 1',
        },
      ],
    ],
    [
      'two tasks each repair their own check',
      [a, b, c],
      [passes('b', 'a', 'c'), breaks('a', 'b'), breaks('c', 'b')],
      [reopens('a', 'join'), reopens('c', 'join')],
    ],
    [
      'a task that broke two others is told of both at once',
      [a, b, c],
      [passes('a', 'c', 'b'), breaks('a', 'b'), breaks('c', 'b')],
      [stillDue, { type: 'joined' }, reopens('b', 'join', { detail: expect.stringMatching(/^Task a .*\n\nTask c /s) })],
    ],
  ])('%s', expectRepairs);
});

describe('at the gate', () => {
  const breaks = (id: string): Story => rechecked(id, 'gate', 'fails');
  const afterA = task('b', { needs: ['a'] });

  test.each<Row>([
    [
      'a task repairs its own check',
      [a],
      [passes('a'), breaks('a')],
      [reopens('a', 'gate', { force: true, detail: expect.stringContaining('on the final tree') })],
    ],
    [
      'a task repairs its own check even with a join due',
      [a, b],
      [passes('a', 'b'), joined('a', 'b'), breaks('a')],
      [reopens('a', 'gate')],
    ],
    [
      'its dependents are checked again',
      [a, afterA],
      [passes('a', 'b'), breaks('a')],
      [reopens('a', 'gate'), reopens('b', 'upstream')],
    ],
    [
      'a task with no body fails',
      [task('a', { body: NO_BODY })],
      [turn('a'), passed('a'), breaks('a')],
      [{ type: 'task-failed', task: 'a', reason: 'gate' }],
    ],
    [
      'a task that fails is not also reopened as a dependent',
      [a, afterA],
      [passes('a'), usesLastAttempt('b'), breaks('a'), breaks('b')],
      [{ type: 'task-failed', task: 'b' }, reopens('a', 'gate')],
    ],
  ])('%s', expectRepairs);
});

describe('on-fail.reset', () => {
  const tasks = [a, task('b', { resetOnFail: ['a'] })];
  const asksForReset = [turn('b'), attempt('b'), checksFail('b'), waiting('b', 'reset')];
  const detail = expect.stringContaining('Check test exited with 1');

  test.each<Row>([
    [
      'redoes the named task, with the failure and new attempts',
      tasks,
      [passes('a'), asksForReset],
      [reopens('a', 'reset', { force: true, spent: 0, detail }), reopens('b', 'retry')],
    ],
    ['leaves a named task alone if it has not passed', tasks, asksForReset, [reopens('b', 'retry')]],
  ])('%s', expectRepairs);

  test('gives the failing task no new attempts', () => {
    const run = runOf(tasks, [passes('a'), asksForReset, (sofar) => repairs(sofar)]);
    expect(run.stateOf('b').attemptsUsed).toBe(1);
  });
});

describe('when a parent waits for its children', () => {
  const child = (fingerprint?: string): Story => [
    spawns('a', 'kid'),
    turn('kid', fingerprint ? { fingerprint } : {}),
    passed('kid'),
  ];

  test.each<Row>([
    [
      'a child that it has redefined is done again',
      [a],
      [child('old'), turn('a'), waiting('a', 'children')],
      [reopens('kid', 'changed')],
    ],
    ['an unchanged child is kept', [a], [child(), turn('a'), waiting('a', 'children')], []],
  ])('%s', expectRepairs);
});
