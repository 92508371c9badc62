import { describe, expect, test } from 'vitest';
import { adoptableTasks, tasksLeftBehind } from '../../../src/core/adopt-tasks.js';
import { Run } from '../../../src/core/run.js';
import { gateOf } from '../../../src/core/schedule/gate.js';
import { markDropped, markMerged, sortCommits } from '../../../src/core/schedule/merged-work.js';
import { renamedTasks } from '../../../src/core/schedule/renamed-tasks.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  awaitsReview,
  fails,
  idsOf,
  passes,
  play,
  playbookOf,
  rechecked,
  runOf,
  type Story,
  spawns,
  started,
  task,
} from '../run-builder.js';

const agent = (id: string, text = id, more = {}): Task => task(id, { body: { ...AGENT, prompt: text }, ...more });
const commitOf = (id?: string, isMerged = false) => ({ id: `of-${id}`, task: id, isMerged });

/** The run after `story` has happened to the tasks `before`, and the playbook has come to hold `now`. */
function edited(before: Task[], story: Story, now: Task[]): Run {
  return new Run(playbookOf(now), play(new Run(playbookOf(before)), [started(), story]));
}

describe('a commit is withdrawn', () => {
  const [a, b] = [agent('a'), agent('b')];
  const draft = { ...a, skip: { reason: 'a draft', satisfies: false } };

  test.each<[title: string, now: Task[], commits: (string | undefined)[], withdrawn: (string | undefined)[]]>([
    ['if its task is gone', [b], ['a', 'b'], ['a']],
    ['if its task is skipped', [draft, b], ['a', 'b'], ['a']],
    ['with the task that spawned its task', [b], ['child', 'b'], ['child']],
    ['not while that task is there', [a, b], ['child', 'b'], []],
    ['not if it is a repair of work that stays', [b], ['a', 'b', 'baton-repair', undefined], ['a']],
    [
      'if it is a repair or a lesson, and all other work has gone',
      [b],
      ['a', 'baton-repair', undefined],
      ['a', 'baton-repair', undefined],
    ],
  ])('%s', (_, now, commits, withdrawn) => {
    const run = edited([a, b], [spawns('a', 'child'), passes('a', 'b')], now);
    expect(
      sortCommits(
        run,
        commits.map((id) => commitOf(id)),
      ).withdrawn.map((each) => each.task),
    ).toEqual(withdrawn);
  });

  test('and its task starts from nothing if it comes back', () => {
    const run = runOf([a], [passes('a'), (each) => markDropped(each, [commitOf('a')])]);
    expect(run.stateOf('a')).toMatchObject({ status: 'pending', attempts: [] });
  });
});

describe('after a merge', () => {
  const tasks = [agent('a'), agent('b')];
  const merges: Story = (run) => markMerged(run, sortCommits(run, [commitOf('a', true), commitOf('b')]));
  const story = [agentCall('a', { usd: 3 }), agentCall('b', { usd: 1 }), passes('a', 'b'), merges];

  test('the cost is that of the work that is not merged', () => {
    expect(runOf(tasks, story).state.spending).toMatchObject({ calls: 1, usd: 1 });
  });

  test.each([
    ['still holds', 'holds', ['a', 'b']],
    ['people have undone', 'fails', ['b']],
  ] as const)('the gate and a merged task that %s', (_, result, checked) => {
    expect(idsOf(gateOf(runOf(tasks, [story, rechecked('a', 'lane', result)])).tasks)).toEqual(checked);
  });
});

test.each<[title: string, before: Task[], now: Task[], renames: object[]]>([
  ["an agent's task with the same text", [agent('a', 'x')], [agent('b', 'x')], [{ from: 'a', task: 'b' }]],
  ['no task with another text', [agent('a', 'x')], [agent('b', 'y')], []],
  ['no copy beside the original', [agent('a', 'x')], [agent('a', 'x'), agent('b', 'x')], []],
  ['neither of two with the same text', [agent('a', 'x')], [agent('b', 'x'), agent('c', 'x')], []],
  ['no script', [task('a')], [task('b')], []],
])('a rename is seen in %s', (_, before, now, renames) => {
  expect(renamedTasks(edited(before, passes('a'), now))).toMatchObject(renames);
});

const chain = [task('before'), agent('a', 'a', { needs: ['before'] }), task('after', { needs: ['a'] })];

test.each<[title: string, there: Task[], story: Story, here: Task[], adopted: string[][]]>([
  ["an agent's passed task", [agent('a')], passes('a'), [agent('a')], [['a']]],
  ['one that awaits review', [agent('a')], awaitsReview('a'), [agent('a')], [['a']]],
  ['with what it spawned', [agent('a')], [spawns('a', 'child'), passes('a')], [agent('a')], [['a', 'child']]],
  ['no failed task', [agent('a')], fails('a'), [agent('a')], []],
  ['no task that is defined otherwise', [agent('a', 'old')], passes('a'), [agent('a', 'new')], []],
  ['only the scripts that paid work builds on', chain, passes('before', 'a', 'after'), chain, [['before'], ['a']]],
])('from a merged branch a run takes over %s', (_, there, story, here, adopted) => {
  expect(adoptableTasks(runOf(here), runOf(there, story).state)).toEqual(adopted);
});

test("from the default branch's run it takes over no task that is not a spec", () => {
  expect(adoptableTasks(runOf([agent('a')]), runOf([agent('a')], passes('a')).state, true)).toEqual([]);
});

test.each<[title: string, there: string, here: string, text: string, left: string[]]>([
  ['a request that this run has too', 'a', 'a', 'Round', []],
  ['a request that it lacks', 'a', 'a', 'Other', ['a']],
  ['a follow-up that has another number here', 'baton-follow-up-1', 'baton-follow-up-2', 'Round', []],
  [
    'a follow-up whose number another has here',
    'baton-follow-up-1',
    'baton-follow-up-1',
    'Other',
    ['baton-follow-up-1'],
  ],
])('what is left behind of %s', (_, there, here, text, left) => {
  const asked = (id: string, words: string) => runOf([agent('a')], { type: 'change-requested', task: id, text: words });
  expect(tasksLeftBehind(asked(here, text), asked(there, 'Round').state)).toEqual(left);
});
