import { describe, expect, test } from 'vitest';
import { JobQueue } from '../../../src/core/schedule/job-queue.js';
import { RunQueue } from '../../../src/core/schedule/run-queue.js';
import {
  AGENT,
  attempt,
  fails,
  gateRan,
  job,
  joined,
  passes,
  play,
  rechecked,
  reopened,
  roundOpened,
  runOf,
  spawns,
  task,
  turn,
  waiting,
} from '../run-builder.js';

function describeWork(work): string {
  if (work.do === 'turn') return work.isAlone ? `${work.task.id} alone` : work.task.id;
  if (work.do === 'recheck') return `${work.occasion} ${work.tasks.map(({ id }) => id).join('+')}`;
  return work.event ?? work.do;
}

/** Plays the engine's loop: starts all that the queue hands out, then ends the oldest turn. Turns pass unless `stories` differ. */
function follow(run, queue, { workers = 1, stories = {}, broken = [] } = {}): string[] {
  const [started, running] = [[], []];
  for (;;) {
    const hasRoom = running.length < workers && !running.some(({ isAlone }) => isAlone);
    const work = hasRoom ? queue.next(running.length === 0) : undefined;
    if (work) started.push(describeWork(work));
    if (work?.do === 'turn') running.push(work);
    else if (work?.do === 'recheck')
      play(
        run,
        work.tasks.map(({ id }) => rechecked(id, work.occasion, broken.includes(id) ? 'fails' : 'holds')),
      );
    else if (work?.do === 'gate') play(run, gateRan(0));
    if (work) continue;

    const { task: ended } = running.shift() ?? {};
    if (!ended) return started;
    play(run, stories[ended.id]?.shift() ?? passes(ended.id));
    queue.turnEnded(ended, true);
  }
}

const [a, b] = [task('a'), task('b')];
const after = task('c', { needs: ['a', 'b'] });
const chain = [a, task('b', { needs: ['a'] })];
const score = { cmd: 'score', direction: 'max', waves: 1, plateau: 1, candidates: 1 };

describe('the queue of a whole run', () => {
  test.each([
    ['gives each task of a chain the tree to itself', chain, { workers: 2 }, ['a alone', 'b alone']],
    ['starts tasks side by side, and joins them at the end', [a, b], { workers: 2 }, ['a', 'b', 'join a']],
    ['runs each task alone with one worker', [a, b], {}, ['a alone', 'b alone', 'join a']],
    ['joins tasks before anything builds on them', [a, b, after], { workers: 2 }, ['a', 'b', 'join a', 'c alone']],
    [
      'waits for the tree to rest before a scored task',
      [a, task('b', { score })],
      { workers: 2 },
      ['a', 'b alone', 'join a'],
    ],
    ['runs the gate if an agent ran', [task('a', { body: AGENT })], {}, ['a alone', 'gate']],
    [
      'has a conflict repaired alone, once the others have ended',
      [a, b, task('c', { checks: [] })],
      { workers: 2, stories: { a: [[turn('a'), reopened('a', 'conflict', { force: true })]] } },
      ['a', 'b', 'c', 'a alone', 'join b'],
    ],
  ])('%s', (_, tasks, options, expected) => {
    const run = runOf(tasks);
    expect(follow(run, new RunQueue(run, options.workers ?? 1), options)).toEqual([
      'project:start',
      ...expected,
      'project:complete',
    ]);
  });

  test('starts nothing that builds on a join that failed', () => {
    const run = runOf([a, b, after], [], { settings: { maxTaskAttempts: 1 } });
    expect(follow(run, new RunQueue(run, 2), { workers: 2, broken: ['a'] })).toEqual([
      'project:start',
      'a',
      'b',
      'join a',
      'project:fail',
    ]);
  });

  test('runs no last hook when it pauses', () => {
    const run = runOf([a]);
    const queue = new RunQueue(run, 1);
    expect(follow(run, queue, { stories: { a: [[turn('a'), waiting('a', 'review')]] } })).toEqual([
      'project:start',
      'a alone',
    ]);
    expect(queue.ending.status).toBe('paused');
  });
});

test('a job with two slots follows two lanes at once, and the third when one ends', () => {
  const planned = job({ lanes: [['a', 'b'], ['c'], ['d']] });
  const run = runOf([...chain, task('c'), task('d')], roundOpened([planned]));
  const queue = new JobQueue(run, planned, { limitMs: 100, elapsedMs: () => 0 }, 2);
  expect(follow(run, queue, { workers: 2 })).toEqual(['a', 'c', 'b', 'd']);
});

describe("a job's queue", () => {
  const spawning = (...ids) => [[turn('a'), attempt('a'), ids.map((id) => spawns('a', id)), waiting('a', 'children')]];
  const dueForJoin = [passes('a'), joined('a', 'x')];

  test.each([
    ['follows a lane', { tasks: chain, lanes: [['a', 'b']] }, ['a alone', 'b alone']],
    ['takes no task outside its lanes', { tasks: [a, b], lanes: [['b']] }, ['b alone']],
    ['stops a lane at a failure', { tasks: chain, lanes: [['a', 'b']], stories: { a: [fails('a')] } }, ['a alone']],
    [
      'runs its hooks and its join first',
      { tasks: chain, before: dueForJoin, hooks: ['project:start'], join: ['a'], lanes: [['b']] },
      ['project:start', 'join a', 'b alone'],
    ],
    [
      'does no more after a join that fails',
      { tasks: chain, before: dueForJoin, join: ['a'], lanes: [['b']], broken: ['a'] },
      ['join a'],
    ],
    [
      'takes a lone child',
      { tasks: [a], lanes: [['a']], stories: { a: spawning('x') } },
      ['a alone', 'x alone', 'a alone'],
    ],
    [
      'leaves a wider spawn for the next matrix',
      { tasks: [a], lanes: [['a']], stories: { a: spawning('x', 'y') } },
      ['a alone'],
    ],
    [
      'starts no task near its deadline, but for the first',
      { tasks: chain, lanes: [['a', 'b']], elapsedMs: 91 },
      ['a alone'],
    ],
    ['runs no agent in a round that has none', { tasks: [task('a', { body: AGENT })], lanes: [['a']] }, []],
    [
      'checks again what its own lane built on, if a join is coming',
      { tasks: [...chain, task('c')], lanes: [['a', 'b'], ['c']] },
      ['a alone', 'b alone', 'lane a', 'c alone'],
    ],
    ['runs the gate if it may', { tasks: [a], lanes: [['a']], gate: true }, ['a alone', 'gate']],
  ])('%s', (_, { tasks, before = [], stories, broken, elapsedMs = 0, ...fields }, expected) => {
    const options = { request: { perJob: 'auto' }, playbook: { checks: [{ id: 'all', cmd: 'test' }] } };
    const run = runOf(tasks, [before, roundOpened([job(fields)])], options);
    const queue = new JobQueue(run, job(fields), { limitMs: 100, elapsedMs: () => elapsedMs });
    expect(follow(run, queue, { stories, broken })).toEqual(expected);
  });
});
