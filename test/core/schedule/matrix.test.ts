import { describe, expect, test } from 'vitest';
import type { Job, PerJob } from '../../../src/core/journal/events.js';
import type { Run } from '../../../src/core/run.js';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import { jobsFor, nameJobs, takesAnotherLane } from '../../../src/core/schedule/matrix.js';
import type { Score, Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  attempt,
  checksHold,
  exit,
  job,
  joined,
  passed,
  passes,
  type RunOptions,
  reopened,
  roundOpened,
  runOf,
  type Story,
  scored,
  spawns,
  type TaskOptions,
  task,
  turn,
  waiting,
} from '../run-builder.js';

function matrixOf(run: Run, used = 0): Job[] {
  const action = nextAction(run);
  if (action.do === 'end') throw new Error(`The run has ended: ${action.ending.reason}`);
  return jobsFor(run, action, used);
}

/** For example `join a; b>c | d; gate`: a join, the lanes b-then-c and d, and the gate. */
function describeJob({ join, lanes, gate, candidate }: Job): string {
  const work = lanes.map((lane) => lane.join('>')).join(' | ');
  return [join.length > 0 && `join ${join}`, work, candidate && `candidate ${candidate}`, gate && 'gate']
    .filter(Boolean)
    .join('; ');
}

type Row = [title: string, tasks: Task[], story: Story, jobs: string[], options?: RunOptions];

function expectJobs(...[, tasks, story, jobs, options]: Row): void {
  expect(matrixOf(runOf(tasks, story, options)).map(describeJob)).toEqual(jobs);
}

const agent = (id: string, options?: TaskOptions): Task => task(id, { body: AGENT, ...options });
const many = (count: number, make: (id: string) => Task): Task[] =>
  Array.from({ length: count }, (_, index) => make(`t${index}`));
const perJob = (value: PerJob): RunOptions => ({ request: { perJob: value } });
const budget = (usd: number, value?: PerJob): RunOptions => ({
  request: { perJob: value, budget: { usd, tokens: 1e9, minutes: 1e3 } },
});
const took = (id: string, ms: number): Story => [turn(id), attempt(id, { exit: exit(0, ms) }), reopened(id, 'retry')];
const [a, b, c] = [task('a'), task('b'), task('c')];

describe('per-job: auto', () => {
  const chain = [agent('a'), agent('b', { needs: ['a'] })];
  const slowJob: Story = [
    roundOpened([job({ lanes: [['a'], ['b'], ['c']] })]),
    turn('a'),
    attempt('a', { exit: exit(0, 200_000) }),
    passed('a'),
  ];

  test.each<Row>([
    ['gives each agent a job', [agent('a'), agent('b')], [], ['a', 'b']],
    ['packs scripts into one job', [a, agent('x'), b], [], ['a | b', 'x']],
    [
      'gives a build tool its own job',
      [a, task('b', { checks: [{ id: 'test', cmd: 'cd web && npm test' }] })],
      [],
      ['a', 'b'],
    ],
    [
      'gives a body that runs a build tool its own job',
      [a, task('b', { body: { kind: 'shell', script: 'make all' } })],
      [],
      ['a', 'b'],
    ],
    [
      'adds a task to a lane if its other needs have passed',
      [agent('a'), c, agent('b', { needs: ['a', 'c'] })],
      passes('c'),
      ['a>b'],
    ],
    ['gives a script that was slow its own job', [a, b, c], took('b', 46_000), ['a | c', 'b']],
    ['starts another job when one is full', [a, b, c], [took('a', 30_000), took('b', 30_000)], ['a', 'b | c']],
    ['packs an agent that was quick', [agent('a'), agent('b')], [took('a', 1_000), took('b', 1_000)], ['a | b']],
    ['takes the lanes that a slow job left to be slow', [a, b, c], slowJob, ['b', 'c']],
    [
      "takes a template's tasks to be equally slow",
      [a],
      [['x', 'y', 'z'].map((id) => spawns('a', id)), turn('a'), waiting('a', 'children'), took('x', 46_000)],
      ['x', 'y', 'z'],
    ],
    ['puts a chain in one lane', [...chain, agent('c', { needs: ['b'] })], [], ['a>b>c']],
    ['ends a lane at a fork', [...chain, agent('c', { needs: ['a'] })], [], ['a']],
    [
      "ends a lane before a task that needs another lane's work",
      [agent('a'), agent('b'), agent('c', { needs: ['a', 'b'] })],
      [],
      ['a', 'b'],
    ],
    ['follows an only child with its parent', [agent('a'), agent('b', { parent: 'a' })], [], ['b>a']],
    ['leaves a task that is not selected out of a lane', chain, [], ['a'], { request: { select: ['a'] } }],
  ])('%s', expectJobs);
});

describe('the other per-job settings', () => {
  test.each<Row>([
    ['`task` gives each script a job', [a, b], [], ['a', 'b'], perJob('task')],
    ['`task` makes no chain', [agent('a'), agent('b', { needs: ['a'] })], [], ['a'], perJob('task')],
    ['`wave` puts all ready tasks in one job', [agent('a'), agent('b')], [], ['a | b'], perJob('wave')],
  ])('%s', expectJobs);
});

describe('the gate', () => {
  const templates = new Map([['child.md', { task: agent('child') }]]);

  test.each<Row>([
    ['may follow scripts in a lone job', [a, b], [], ['a | b; gate']],
    ['has its own job after an agent', [agent('a')], passes('a'), ['gate']],
    ['does not share a job that may spawn an agent', [a], [], ['a'], { playbook: { templates } }],
    ['may follow stubs', [agent('a')], [], ['a; gate'], { playbook: { templates }, request: { stub: true } }],
  ])('%s', expectJobs);
});

describe('a join', () => {
  const due = (ms: number): Story => [turn('a'), checksHold('a', ms), passed('a'), joined('a', 'other')];
  const three = [agent('a'), agent('b'), agent('c')];

  test.each<Row>([
    ['goes first in a lone job', [agent('a'), agent('b')], due(600_000), ['join a; b']],
    ['shares a job with the gate if no task is left', [agent('a')], due(0), ['join a; gate']],
    ['is repeated in each job if it is quick', three, due(45_000), ['join a; b', 'join a; c']],
    ['gets its own round if it is slow', three, due(45_001), ['join a']],
    ['gets its own round with per-job: task', three, due(0), ['join a'], perJob('task')],
  ])('%s', expectJobs);
});

describe('repairs', () => {
  const conflicts = [reopened('a', 'conflict'), reopened('b', 'conflict')];

  test.each<Row>([
    ['share one job, with no other work', [agent('a'), agent('b'), c], conflicts, ['a | b']],
    ['of scripts go before those of agents', [agent('a'), b], conflicts, ['b']],
    ['go one to a round with per-job: task', [a, b], conflicts, ['a'], perJob('task')],
  ])('%s', expectJobs);
});

describe("a score's candidates", () => {
  const score: Score = { cmd: 'measure', direction: 'max', target: 10, waves: 3, plateau: 2, candidates: 2 };
  const tuned = agent('a', { score });
  const both = ['a; candidate 1', 'a; candidate 2'];

  test.each<Row>([
    ['each get a job, in a round with no other work', [tuned, b], [], both],
    ['wait for a join', [tuned, b], [passes('b'), joined('b', 'other')], ['join b']],
    ['are limited by the budget', [tuned], [], ['a; candidate 1'], budget(1)],
    ['are not needed once the score has stopped', [tuned], scored('a', 10), ['a']],
    ['are never added to a lane', [b, agent('a', { score, needs: ['b'] })], [], ['b']],
  ])('%s', expectJobs);
});

describe('the budget', () => {
  test.each<Row>([
    ['limits the agents in a round', many(3, agent), [], ['t0', 't1'], budget(2)],
    ['does not limit the one job of per-job: wave', many(3, agent), [], ['t0 | t1 | t2'], budget(2, 'wave')],
  ])('%s', expectJobs);
});

describe("GitHub's limit on jobs", () => {
  test.each([
    [0, 224],
    [200, 24],
    [250, 1],
  ])('after %i jobs, a wide round has %i', (used, jobs) => {
    expect(matrixOf(runOf(many(300, agent)), used)).toHaveLength(jobs);
  });

  test('the tasks are shared evenly among the jobs that are left', () => {
    expect(matrixOf(runOf(many(5, agent)), 222).map(describeJob)).toEqual(['t0 | t2 | t4', 't1 | t3']);
  });
});

describe("a job's name", () => {
  test.each<[title: string, contents: Parameters<typeof nameJobs>[1], names: string[]]>([
    ['has its round, its place and its task', [{ lanes: [[a]] }, { lanes: [[b]] }], ['2.1-a', '2.2-b']],
    ['counts its other tasks', [{ lanes: [[a, b], [c]] }], ['2.1-a+2']],
    ['says that it is a join', [{ join: [a] }], ['2.1-join']],
    ['says that it is the gate', [{ gate: true }], ['2.1-last-gate']],
    ['names its hook', [{ hooks: ['project:start'] }], ['2.1-project-start']],
  ])('%s', (_, contents, names) => {
    expect(nameJobs(runOf([a], roundOpened([])), contents).map(({ name }) => name)).toEqual(names);
  });
});

test.each<[PerJob, number, boolean]>([
  ['auto', 180_000, true],
  ['auto', 180_001, false],
  ['wave', 180_001, true],
])('with per-job: %s, a job that has run for %i ms takes another lane: %s', (value, ms, expected) => {
  expect(takesAnotherLane(runOf([a], [], perJob(value)), ms)).toBe(expected);
});
