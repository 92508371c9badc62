import { expect, test } from 'vitest';
import { changedTasks } from '../../../src/core/schedule/reopen-dependents.js';
import { attempt, checksHold, fails, passed, passes, runOf, type Story, task, turn } from '../run-builder.js';

const TASKS = [task('prepare', { keep: true }), task('work', { needs: ['prepare'] })];

const underOldVars = (id: string): Story => [turn(id, { fingerprint: 'old' }), attempt(id)];
const passedUnderOldVars = (id: string): Story => [underOldVars(id), checksHold(id), passed(id)];

test.each<[string, Story, boolean]>([
  ['the later task has not run', [passedUnderOldVars('prepare')], false],
  ['the later task failed', [passedUnderOldVars('prepare'), fails('work')], false],
  ['the later task has passed under the new vars', [passedUnderOldVars('prepare'), passes('work')], false],
  ['the later task has passed under the old vars', [passedUnderOldVars('prepare'), passedUnderOldVars('work')], true],
  ['it had not passed', [underOldVars('prepare')], true],
  ['it passed as a stub, with no checks', [underOldVars('prepare'), passed('prepare')], true],
])('new vars, and a task with baton.keep, when %s', (_, story, isReopened) => {
  const run = runOf(TASKS, story);
  expect(changedTasks(run, [TASKS[0]])).toHaveLength(isReopened ? 1 : 0);
});

test('baton.keep does nothing for a task that none follows', () => {
  const run = runOf([TASKS[0]], passedUnderOldVars('prepare'));
  expect(changedTasks(run, [TASKS[0]])).toHaveLength(1);
});
