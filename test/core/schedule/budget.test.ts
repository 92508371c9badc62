import { describe, expect, test } from 'vitest';
import type { Budget } from '../../../src/core/journal/events.js';
import { affordable, ceilingFor, exhaustedFor, spentOf } from '../../../src/core/schedule/budget.js';
import type { Task } from '../../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  attempt,
  checksHold,
  ended,
  exit,
  idsOf,
  play,
  runOf,
  type Story,
  started,
  task,
} from '../run-builder.js';

const agent = (id: string): Task => task(id, { body: AGENT });
const budget = { usd: 3, tokens: 10_000_000, minutes: 60 };
const options = { request: { budget } };
const takesMinutes = (minutes: number): Story => attempt('a', { exit: exit(0, minutes * 60_000) });

describe('spending', () => {
  const oneDollar = agentCall('a', { usd: 1 });

  test.each<[title: string, story: Story, spent: Partial<Budget>]>([
    ['adds up the cost of calls', [oneDollar, oneDollar], { usd: 2 }],
    ['counts input and output tokens', agentCall('a', { inputTokens: 10, outputTokens: 5 }), { tokens: 15 }],
    ['counts the time of bodies and checks', [takesMinutes(2), checksHold('a', 60_000)], { minutes: 3 }],
    [
      "counts a call's time once, with its attempt",
      [agentCall('a', {}, { ms: 60_000 }), takesMinutes(1)],
      { minutes: 1 },
    ],
    ["counts the time of a verifier's call", agentCall('a', {}, { role: 'verify', ms: 60_000 }), { minutes: 1 }],
    ['goes on when a failed run is resumed', [oneDollar, ended('failed'), started()], { usd: 1 }],
    ['starts at nothing after the run has passed', [oneDollar, takesMinutes(1), ended('passed'), started()], {}],
    ['is taken over from a lost journal', { type: 'recovered', spent: budget, agents: true }, budget],
  ])('%s', (_, story, spent) => {
    expect(spentOf(runOf([agent('a')], story))).toEqual({ usd: 0, tokens: 0, minutes: 0, ...spent });
  });
});

describe('a body is stopped', () => {
  const verified = task('a', { verify: { criteria: ['tidy'], rubrics: [], ai: [] } });

  test.each<[title: string, task: Task, story: Story, kind: keyof Budget | undefined]>([
    ['by nothing while budget is left', agent('a'), agentCall('a', { usd: 2.99 }), undefined],
    ['by cost', agent('a'), agentCall('a', { usd: 3 }), 'usd'],
    ['by tokens', agent('a'), agentCall('a', { inputTokens: budget.tokens }), 'tokens'],
    ['by minutes, even for a script', task('a'), takesMinutes(60), 'minutes'],
    ['not by cost, for a script', task('a'), agentCall('a', { usd: 3 }), undefined],
    ['by cost, for a script with a verifier', verified, agentCall('a', { usd: 3 }), 'usd'],
    [
      'by cost, for a script whose loop asks a model',
      task('a', { loop: { kind: 'prompt', prompt: 'More?' } }),
      agentCall('a', { usd: 3 }),
      'usd',
    ],
  ])('%s', (_, definition, story, kind) => {
    expect(exhaustedFor(runOf([definition], story, options), definition)).toBe(kind);
  });

  test('by nothing if the run has no budget', () => {
    expect(exhaustedFor(runOf([agent('a')], agentCall('a', { usd: 1_000 })), agent('a'))).toBeUndefined();
  });

  test("by its job's share", () => {
    const run = runOf([agent('a')], [], options);
    run.ceiling = ceilingFor(run, 3);
    play(run, agentCall('a', { usd: 1 }));
    expect(exhaustedFor(run, agent('a'))).toBe('usd');
  });
});

test('jobs share what is left of the budget equally', () => {
  const run = runOf([agent('a')], agentCall('a', { usd: 1 }), options);
  expect(ceilingFor(run, 2)).toEqual({ usd: 2, tokens: 5_000_000, minutes: 30 });
});

describe('a round starts', () => {
  const tasks = [...[...'abcde'].map(agent), task('script')];

  test.each<[title: string, story: Story, ids: string[]]>([
    ['one agent for each dollar, before any call is measured', [], ['a', 'b', 'c', 'script']],
    ['as many agents as calls of the measured cost fit', agentCall('a', { usd: 0.6 }), ['a', 'b', 'c', 'd', 'script']],
    ['every agent, if calls report no cost', agentCall('a'), idsOf(tasks)],
    ['at least one agent', agentCall('a', { usd: 2.9 }), ['a', 'script']],
  ])('%s', (_, story, ids) => {
    expect(idsOf(affordable(runOf(tasks, story, options), tasks))).toEqual(ids);
  });
});
