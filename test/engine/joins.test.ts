import { expect, test } from 'vitest';
import { PARALLEL, script, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const untilPassed = (id) =>
  `until grep '"type":"task-passed"' .converge/journal/default/journal.jsonl | grep -q '"task":"${id}"'; do :; done`;
const good = script('echo good > a', { outputs: ['a'], check: 'grep -qx good a' });

test('a check that a task beside it breaks is caught before anything builds on it', async () => {
  const tasks = {
    a: good,
    b: script('echo evil > a; touch b', { outputs: ['b'] }),
    after: writes('after', { depends_on: ['a', 'b'] }),
  };
  const project = Project.of({ settings: { run: { workers: 2, maxTaskAttempts: 1 } }, tasks });
  const { code, task } = await project.run('--workers', '1');
  expect([code, task.after.status, project.tally.includes('after')]).toEqual([1, 'blocked', false]);
});

test('an edit that a task makes to joined work is kept', async () => {
  const tasks = {
    a: good,
    b: writes('b'),
    after: script('echo edited > a; touch after', { depends_on: ['a', 'b'], outputs: ['after'] }),
  };
  const project = Project.of({ settings: PARALLEL, tasks });
  const { code } = await project.run('--workers', '1');
  expect([code, project.read('a'), project.tally]).toEqual([0, 'edited\n', ['a', 'b', 'after']]);
});

test('a join waits for the tasks that are still running', async () => {
  const tasks = {
    a: good,
    b: script(`${untilPassed('a')}; touch b`, { outputs: ['b'] }),
    c: script(`${untilPassed('b')}; [ -e c ] || echo evil > a; touch c`, { outputs: ['c'] }),
    after: script(`${untilPassed('c')}; mv a out`, { depends_on: ['a', 'b'], outputs: ['out', 'a (deleted)'] }),
  };
  const project = Project.of({ settings: { run: { workers: 3 } }, tasks });
  expect([(await project.run()).code, project.read('out')]).toEqual([0, 'good\n']);
});
