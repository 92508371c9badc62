import { expect, test } from 'vitest';
import { latestEntries } from '../../../src/core/job-result.js';
import { nextStep } from '../../../src/core/schedule/decide-task-step.js';
import {
  agentCall,
  attempt,
  checksFail,
  checksHold,
  job,
  passed,
  play,
  roundOpened,
  runOf,
  spawns,
  started,
  task,
  turn,
} from '../run-builder.js';

const a = task('a');
const inSlot = turn('a', { slot: true });
const merged = { type: 'work-received', task: 'a', merged: true, patch: '', leftBehind: [] };
const inJob = (...story) => [roundOpened([job()]), turn('a'), story, { type: 'round-closed', round: 1 }];

test.each([
  ['in the tree itself is judged by its checks', [turn('a'), attempt('a'), started()], 'check', 1],
  [
    'in a slot is done again, and its unjudged attempt is given back',
    [inSlot, attempt('a'), checksHold('a'), started()],
    'body',
    0,
  ],
  ['in a slot keeps the attempt that had failed', [inSlot, attempt('a'), checksFail('a'), started()], 'body', 1],
  ['in a slot that was merged is judged by its checks', [inSlot, attempt('a'), merged, started()], 'check', 1],
  ['in a slot before any attempt is judged by its checks', [inSlot, started()], 'check', 0],
  [
    'in place, on the journal of an open round, is judged by its checks',
    [roundOpened([job()]), started(), turn('a'), attempt('a'), started()],
    'check',
    1,
  ],
  ['in a job is done again', inJob(attempt('a'), checksFail('a'), attempt('a')), 'body', 1],
])('a turn that broke off %s', (_, story, step, attemptsUsed) => {
  const run = runOf([a], [story, turn('a')]);
  expect(nextStep(run, a).do).toBe(step);
  expect(run.stateOf('a').attemptsUsed).toBe(attemptsUsed);
});

test('the next attempt is shown the work that was lost', () => {
  expect(runOf([a], inJob(attempt('a', { patch: '+half' }))).stateOf('a').setAside).toBe('+half');
});

const unfinished = (...story) => ({ events: play(runOf([a]), [turn('a'), story]), unfinished: { lane: 0 } });

test('only the latest report of a turn counts, so no call is paid for twice', () => {
  const finished = { events: unfinished(agentCall('a'), passed('a')).events, turn: { lane: 0 } };
  expect(latestEntries([unfinished(agentCall('a')), unfinished(agentCall('a'), attempt('a')), finished])).toEqual([
    finished,
  ]);
});

test('an unfinished turn can report what it spent, but no spawn and no pass', () => {
  const [{ events }] = latestEntries([unfinished(agentCall('a'), spawns('a', 'x'), passed('a'))]);
  expect(events.map(({ type }) => type)).toEqual(['turn-started', 'agent-called']);
});
