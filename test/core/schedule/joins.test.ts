import { describe, expect, test } from 'vitest';
import { join, joinsInOneTree, unconsumedTasks } from '../../../src/core/schedule/joins.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  attempt,
  checksHold,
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

describe('in one tree, a task is checked again', () => {
  const merged = (id: string): Story => ({ type: 'work-received', task: id, merged: true, patch: '', leftBehind: [] });
  const inSlot = (id: string): Story => turn(id, { slot: true });
  const finishes = (id: string): Story => [attempt(id), checksHold(id), merged(id), passed(id)];
  const sideBySide = [task('a'), task('b')];

  test.each([
    ['for a body beside it that ended after its checks', sideBySide, passes('a', 'b'), { a: ['b'] }],
    ['never for a body that builds on it', [task('a'), task('b', { needs: ['a'] })], passes('a', 'b'), {}],
    ['never if it need not last', [task('a', { final: false }), task('b')], passes('a', 'b'), {}],
    [
      'for all that was merged since its slot was copied',
      sideBySide,
      [inSlot('a'), inSlot('b'), finishes('a'), finishes('b')],
      { a: ['b'], b: ['a'] },
    ],
    ['never for the merge of its own slot', [task('a')], [inSlot('a'), finishes('a')], {}],
  ])('%s', (_, tasks, story, due) => {
    const joins = joinsInOneTree(runOf(tasks, story)).flatMap((event) => event.tasks);
    expect(Object.fromEntries(joins.map(({ id, unseen }) => [id, unseen]))).toEqual(due);
  });
});
