import { describe, expect, test } from 'vitest';
import type { NewEvent } from '../../../src/core/journal/events.js';
import type { Run } from '../../../src/core/run.js';
import { type Reopening, reopen } from '../../../src/core/schedule/reopen-dependents.js';
import type { Task } from '../../../src/playbook/model.js';
import { awaitsReview, fails, passes, reviewed, runOf, type Story, task } from '../run-builder.js';

const [a, b, c] = [task('a'), task('b', { needs: ['a'] }), task('c', { needs: ['b'] })];

function reopenA(run: Run, fields?: Partial<Reopening>): NewEvent[] {
  return reopen(run, [{ task: run.graph.get('a'), cause: 'retry', detail: '', force: true, ...fields }]);
}

describe('reopening a task also reopens', () => {
  test.each<[title: string, tasks: Task[], story: Story, others: string[]]>([
    ['its dependents, and theirs', [a, b, c], passes('a', 'b', 'c'), ['b', 'c']],
    ['no unrelated task', [a, task('x')], passes('a', 'x'), []],
    ['no task that it needs', [task('x'), task('a', { needs: ['x'] })], passes('x', 'a'), []],
    ['no dependent that has not finished', [a, b, c], [passes('a'), fails('b')], []],
    ['a dependent that awaits review', [a, b], [passes('a'), awaitsReview('b')], ['b']],
    ['a dependent that was just approved', [a, b], [passes('a'), awaitsReview('b'), reviewed('b', 'approve')], ['b']],
    ["a dependent's children", [a, b, task('x', { parent: 'b' })], passes('a', 'x', 'b'), ['b', 'x']],
    ['its parent', [task('p'), task('a', { parent: 'p' })], passes('a', 'p'), ['p']],
    ['none of the children that ran before it', [a, task('x', { parent: 'a' })], passes('x', 'a'), []],
    [
      'the children that read its output',
      [task('a', { bodyFirst: true }), task('x', { parent: 'a' })],
      passes('x', 'a'),
      ['x'],
    ],
  ])('%s', (_, tasks, story, others) => {
    const dependents = others.map((id) => ({ task: id, cause: 'upstream', force: false }));
    expect(reopenA(runOf(tasks, story))).toMatchObject([{ task: 'a', cause: 'retry', force: true }, ...dependents]);
  });
});

test.each<[title: string, reopening: Partial<Reopening>, attemptsUsed: number]>([
  ['a retry gives dependents new attempts', { cause: 'retry', spent: 0 }, 0],
  ['a repair gives dependents no new attempts', { cause: 'join' }, 1],
  ['a reset gives dependents no new attempts', { cause: 'reset', spent: 0 }, 1],
])('%s', (_, reopening, attemptsUsed) => {
  const run = runOf([a, b], [passes('a', 'b'), (sofar) => reopenA(sofar, reopening)]);
  expect(run.stateOf('b').attemptsUsed).toBe(attemptsUsed);
});

test('a dependent that is reopened for its own cause keeps that cause', () => {
  const reopenings = [a, b].map((each): Reopening => ({ task: each, cause: 'changed', detail: '', force: true }));
  expect(reopen(runOf([a, b], passes('a', 'b')), reopenings)).toMatchObject([
    { task: 'a' },
    { task: 'b', cause: 'changed' },
  ]);
});
