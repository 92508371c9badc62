import { describe, expect, test } from 'vitest';
import { nextAction } from '../../../src/core/schedule/decide-run-action.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  attempt,
  awaitsReview,
  checkResult,
  exit,
  fails,
  gateRan,
  idsOf,
  joined,
  passed,
  passes,
  type RunOptions,
  rechecked,
  reopened,
  runOf,
  type Story,
  started,
  task,
  turn,
  waiting,
} from '../run-builder.js';

type Row = [title: string, tasks: Task[], story: Story, action: object, options?: RunOptions];

function expectAction(...[, tasks, story, action, options]: Row): void {
  const next = nextAction(runOf(tasks, story, options));
  const lists = {
    ...('tasks' in next && { tasks: idsOf(next.tasks) }),
    ...('join' in next && { join: idsOf(next.join) }),
  };
  expect({ ...next, ...lists }).toEqual(action);
}

const work = (tasks: string[], join: string[] = []): object => ({ do: 'work', tasks, join });
const end = (status: string, reason = ''): object => ({ do: 'end', ending: { status, reason } });
const [a, b, c] = [task('a'), task('b'), task('c')];
const afterA = task('b', { needs: ['a'] });

describe('while there is work', () => {
  test.each<Row>([
    ['every ready task runs', [a, afterA, c], [], work(['a', 'c'])],
    ['a failure does not stop other tasks', [a, afterA, c], fails('a'), work(['c'])],
    ['a join comes with the ready tasks', [a, b, c], [passes('a', 'b'), joined('a', 'b')], work(['c'], ['a'])],
    ['a join is due with no task left', [a, b], [passes('a', 'b'), joined('a', 'b')], work([], ['a'])],
    [
      'a join that held is over',
      [a, b, c],
      [passes('a', 'b'), joined('a', 'b'), rechecked('a', 'join', 'holds')],
      work(['c']),
    ],
    ['a conflict is repaired before other work', [a, b], reopened('b', 'conflict'), { do: 'repair', tasks: ['b'] }],
    ['a failed join is repaired before other work', [a, b], reopened('b', 'join'), { do: 'repair', tasks: ['b'] }],
    ['a retry is ordinary work', [a, b], reopened('b', 'retry'), work(['a', 'b'])],
    [
      "a repair's later waves are ordinary work",
      [a, b],
      [reopened('b', 'join'), turn('b'), waiting('b', 'wave')],
      work(['a', 'b']),
    ],
  ])('%s', expectAction);
});

describe('run.maxDuration', () => {
  const limit = { settings: { maxDurationMs: 60_000 } };
  const takes = (ms: number): Story => [turn('a'), attempt('a', { exit: exit(0, ms) }), passed('a')];

  test.each<Row>([
    ['lets work start while time is left', [a, b], takes(59_999), work(['b']), limit],
    [
      'pauses the run',
      [a, b],
      takes(60_000),
      end('paused', 'run.maxDuration (1m0s) is used up. Run again to go on.'),
      limit,
    ],
    ['does not pause a run that is done', [a], takes(60_000), end('passed'), limit],
    ['counts from the latest start', [a, b], [takes(60_000), started()], work(['b']), limit],
  ])('%s', expectAction);
});

describe('with no task ready', () => {
  const budget = { request: { budget: { usd: 1, tokens: 1_000, minutes: 10 } } };
  const overspends = [turn('a'), agentCall('a', { usd: 1.234 }), waiting('a', 'budget')];
  const agent = task('a', { body: AGENT });

  test.each<Row>([
    ['the run passes if all have passed', [a, afterA], passes('a', 'b'), end('passed')],
    ['tasks that were not selected do not count', [a, b], passes('a'), end('passed'), { request: { select: ['a'] } }],
    ['a failure fails the run', [a, afterA], fails('a'), end('failed', 'a did not pass.')],
    ['a review pauses the run', [a, afterA], awaitsReview('a'), end('paused', 'Awaiting review: a.')],
    ['a failure outranks a review', [a, b], [awaitsReview('a'), fails('b')], end('failed', 'b did not pass.')],
    [
      'a used-up budget pauses the run',
      [agent],
      overspends,
      end('paused', 'budget.usd is used up (1.23 of 1). Raise it in .github/baton.yml, and run again.'),
      budget,
    ],
    [
      'a skipped task that blocks another fails the run',
      [task('a', { skip: { reason: 'a draft', satisfies: false } }), afterA],
      [],
      end('failed', 'a is a draft, and holds back b. Set its status to ready, or remove that dependency.'),
    ],
    [
      'a cycle fails the run',
      [task('a', { needs: ['b'] }), afterA],
      [],
      end('failed', 'These tasks wait for each other: a, b. Remove one of their edges.'),
    ],
  ])('%s', expectAction);
});

describe('the last gate', () => {
  const checks = { playbook: { checks: [{ id: 'test', cmd: 'test' }] } };
  const oldFailure: Story = { type: 'gate-ran', fingerprint: 'of other checks', checks: [checkResult(1)] };

  test.each<Row>([
    ['runs after the last task', [a], passes('a'), { do: 'gate' }, checks],
    ['passes the run', [a], [passes('a'), gateRan(0)], end('passed'), checks],
    [
      'fails the run',
      [a],
      [passes('a'), gateRan(1)],
      end('failed', 'The last gate failed: check test exited with 1.'),
      checks,
    ],
    ['does not fail the run for a check that has been removed', [a], [passes('a'), oldFailure], end('passed')],
  ])('%s', expectAction);
});
