import { describe, expect, test } from 'vitest';
import { join, unconsumedTasks } from '../../../src/core/schedule/joins.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  fails,
  idsOf,
  joined,
  passed,
  passes,
  rechecked,
  runOf,
  type Story,
  type TaskOptions,
  task,
  turn,
} from '../run-builder.js';

const [a, b] = [task('a'), task('b')];
const afterA = task('c', { needs: ['a'] });
const temporary = task('a', { final: false });

describe('a task that has not seen the work beside it', () => {
  const output = (deleted: boolean): TaskOptions => ({ outputs: [{ path: 'tmp.txt', deleted }] });
  const due = [joined('a', 'b')];

  test.each<[title: string, tasks: Task[], story: Story, events: Story[]]>([
    ['is checked again', [a, b], passes('a', 'b'), due],
    ['is checked again although another task has built on it', [a, b, afterA], passes('a', 'b', 'c'), due],
    ['is not checked if it has not passed', [a, b], [fails('a'), passes('b')], []],
    ['is not checked if it has nothing to check', [task('a', { checks: [] }), b], passes('a', 'b'), []],
    ['is checked, if it is not final, until a task builds on it', [temporary, b, afterA], passes('a', 'b'), due],
    [
      'is not checked, if it is not final, once a task has built on it',
      [temporary, b, afterA],
      passes('a', 'b', 'c'),
      [],
    ],
    [
      'is not checked if its own dependent broke its checks',
      [a, b, afterA],
      [passes('a', 'b', 'c'), rechecked('a', 'lane', 'fails')],
      [],
    ],
    [
      'is not checked if its dependent deleted its output',
      [task('a', output(false)), b, task('c', { needs: ['a'], ...output(true) })],
      passes('a', 'b', 'c'),
      [],
    ],
  ])('%s', (_, tasks, story, events) => {
    const run = runOf(tasks, story);
    expect(join(run, new Map([[run.graph.get('a'), ['b']]]))).toEqual(events);
  });

  test('names at most five of the other tasks', () => {
    expect(join(runOf([a], passes('a')), new Map([[a, [...'bcdefg']]]))).toEqual([joined('a', ...'bcdef')]);
  });
});

describe('the tasks that nothing has built on', () => {
  const chain = [a, afterA, task('d', { needs: ['c'] })];

  test.each<[title: string, story: Story, ids: string[]]>([
    ['are at the end of a chain', passes('a', 'c', 'd'), ['d']],
    ['include a task whose dependent passed without running', [passes('a'), turn('c'), passed('c')], ['a', 'c']],
    ['leave out a task whose dependent ran and failed', [passes('a'), fails('c')], []],
    ['include a task that was redone after its dependent', passes('a', 'c', 'a'), ['a', 'c']],
  ])('%s', (_, story, ids) => {
    expect(idsOf(unconsumedTasks(runOf(chain, story)))).toEqual(ids);
  });
});
