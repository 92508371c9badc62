import { expect, test } from 'vitest';
import { readyTasks } from '../../../src/core/schedule/ready.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  attempt,
  awaitsReview,
  fails,
  idsOf,
  passed,
  passes,
  reopened,
  reviewed,
  runOf,
  type Story,
  spawns,
  started,
  task,
  turn,
  waiting,
} from '../run-builder.js';

const [a, b] = [task('a'), task('b', { needs: ['a'] })];
const child = task('child', { parent: 'a' });
const bodyFirst = task('a', { bodyFirst: true });
const skipped = (satisfies: boolean): Task => task('a', { skip: { reason: 'skipped', satisfies } });
const releases = [turn('a'), attempt('a'), waiting('a', 'children')];
const budgetOf = (usd: number): Story => started({ budget: { usd, tokens: 1_000, minutes: 10 } });
const overspends = [budgetOf(1), turn('a'), agentCall('a', { usd: 1 }), waiting('a', 'budget')];
const resetter = task('r', { resetOnFail: ['a', 'r'] });

test.each<[title: string, tasks: Task[], story: Story, ready: string[]]>([
  ['a task waits for what it needs', [a, b], [], ['a']],
  ['a task is ready when what it needs has passed', [a, b], passes('a'), ['b']],
  ['a task waits for all that it needs', [a, task('x'), task('b', { needs: ['a', 'x'] })], passes('a'), ['x']],
  ['a running task is not ready', [a], turn('a'), []],
  ['an interrupted task is ready again', [a], [turn('a'), started()], ['a']],
  ['a failed task blocks its dependents', [a, b], fails('a'), []],
  ['a task in review blocks its dependents', [a, b], awaitsReview('a'), []],
  ['an approved task is ready', [a, b], [awaitsReview('a'), reviewed('a', 'approve')], ['a']],
  ['a loop is ready for its next wave', [a], [turn('a'), waiting('a', 'wave')], ['a']],
  ['a task waits while the budget is used up', [task('a', { body: AGENT })], overspends, []],
  ['a task is ready once the budget is raised', [task('a', { body: AGENT })], [overspends, budgetOf(2)], ['a']],
  ['a task that is not selected is not ready', [a, task('x')], started({ select: ['x'] }), ['x']],
  ['a skipped task that is complete frees its dependents', [skipped(true), b], [], ['b']],
  ['any other skipped task blocks its dependents', [skipped(false), b], [], []],
  ['children go before their parent', [a, child], [], ['child']],
  ['a parent is ready when its children have passed', [a, child], passes('child'), ['a']],
  ['a child waits for what its parent needs', [a, b, task('child', { parent: 'b' })], [], ['a']],
  ["a child that reads its parent's output goes second", [bodyFirst, child], [], ['a']],
  ["a child is ready once its parent's body has run", [bodyFirst, child], releases, ['child']],
  ['a parent that ran first is ready again after its children', [bodyFirst, child], [releases, passes('child')], ['a']],
  ['a child is ready if its parent passed without running', [bodyFirst, child], passed('a'), ['child']],
  [
    'a parent that must run again holds its children back',
    [bodyFirst, child],
    [releases, reopened('a', 'changed', { force: true })],
    ['a'],
  ],
  ["a spawned child waits for the end of its parent's turn", [a], [turn('a'), spawns('a', 'kid')], []],
  ['a spawned child is ready when its parent waits', [a], [spawns('a', 'kid'), releases], ['kid']],
  [
    'a spawned child waits for the sibling that it follows',
    [a],
    [spawns('a', 'x'), spawns('a', 'y', ['x']), releases],
    ['x'],
  ],
  ['a task waits for the tasks that it has reset', [a, resetter], [passes('a'), reopened('a', 'reset')], ['a']],
  ['on-fail.reset alone is no dependency', [a, resetter], [], ['a', 'r']],
])('%s', (_, tasks, story, ready) => {
  expect(idsOf(readyTasks(runOf(tasks, story)))).toEqual(ready);
});
