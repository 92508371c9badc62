import { expect, test } from 'vitest';
import { isAllOutdated } from '../../app/cancel-outdated.js';

const task = (id: string, status: string, ...needs: string[]) => ({ id, status, needs, file: `${id}.md` });

test.each([
  ['the one task in flight has changed', [task('a', 'running')], true],
  ['only a task that has passed has changed', [task('a', 'passed'), task('b', 'running')], false],
  ['one of two tasks in flight has changed', [task('a', 'running'), task('b', 'running')], false],
  ['a job may have gone on to an unchanged task', [task('a', 'running'), task('b', 'pending')], false],
  [
    'the rest waits for the changed task',
    [task('c', 'pending', 'b'), task('b', 'pending', 'a'), task('a', 'running')],
    true,
  ],
  ['no task is in flight', [task('a', 'pending')], false],
])('whether to cancel when %s', (_, tasks, expected) => {
  expect(isAllOutdated(tasks, new Set(['a']))).toBe(expected);
});
