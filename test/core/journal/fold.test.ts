import { describe, expect, test } from 'vitest';
import { fold } from '../../../src/core/journal/fold.js';
import { Run } from '../../../src/core/run.js';
import {
  agentCall,
  attempt,
  awaitsReview,
  checksFail,
  checksHold,
  ended,
  exit,
  failed,
  fails,
  joined,
  passes,
  play,
  playbookOf,
  rechecked,
  reopened,
  reviewed,
  roundOpened,
  runOf,
  type Story,
  scored,
  spawns,
  started,
  task,
  turn,
  waiting,
} from '../run-builder.js';

const tasks = [task('a'), task('b')];
const lost: Story = { type: 'job-lost', job: 'job', task: 'a', reason: 'it was killed' };
const roundClosed: Story = { type: 'round-closed', round: 1 };

describe("in a task's state", () => {
  const received = (merged: boolean): Story => ({
    type: 'work-received',
    task: 'a',
    merged,
    patch: 'diff',
    leftBehind: [],
  });
  const conflict = reopened('a', 'conflict');
  const running = [turn('a'), { type: 'attempt-started', task: 'a' } as const];
  const wave = (value: number, kept: boolean): Story => [attempt('a'), scored('a', value, { wave: 1, kept })];

  test.each<[title: string, story: Story, state: object]>([
    ['a turn ends the wait', [waiting('a', 'wave'), turn('a')], { status: 'running', waitingFor: undefined }],
    ['a new start interrupts a turn', [turn('a'), started()], { status: 'pending' }],
    ['the end of the run interrupts a turn', [turn('a'), ended('cancelled')], { status: 'pending' }],
    ['the end of the round interrupts a turn', [turn('a'), roundClosed], { status: 'pending' }],
    ['attempts are numbered', [attempt('a'), attempt('a')], { attempts: [{ number: 1 }, { number: 2 }] }],
    ['a finished attempt counts', attempt('a'), { attemptsUsed: 1 }],
    ['an interrupted attempt does not count', [running, started()], { attemptsUsed: 0 }],
    ['an excused attempt does not count', attempt('a', { excused: 'outage' }), { attemptsUsed: 0 }],
    ['a fault means that the body must run again', attempt('a', { fault: 'timed out' }), { mustRun: true }],
    [
      'checks belong to the attempt before them',
      [attempt('a'), checksFail('a')],
      { attempts: [{ evidence: { checks: [{ code: 1 }] } }] },
    ],
    ['an attempt knows its wave', [waiting('a', 'wave'), attempt('a')], { attempts: [{ wave: 1 }] }],
    [
      'an attempt knows its model',
      [running, agentCall('a', {}, { model: 'large' })],
      { attempts: [{ model: 'large' }] },
    ],
    [
      "a call is part of the attempt's cost",
      [running, agentCall('a', { usd: 1 })],
      { attempts: [{ spending: { usd: 1 } }] },
    ],
    [
      "a call for a plan is part of the task's cost only",
      [running, agentCall('a', { usd: 1 }, { role: 'plan' })],
      { spending: { usd: 1 }, attempts: [{ spending: { usd: 0 } }] },
    ],
    [
      'time adds up',
      [attempt('a', { exit: exit(0, 100) }), checksHold('a', 20), scored('a', 1, { ms: 3 })],
      { ms: 123 },
    ],
    [
      'a mark reaches its target',
      { type: 'marked', task: 'b', target: 'a', status: 'done' },
      { mark: { status: 'done' } },
    ],
    [
      'a gain becomes the best score',
      [scored('a', 1), wave(0, false), wave(2, true)],
      { scoreProgress: { best: 2, waves: 2, idle: 0 } },
    ],
    [
      'a wave with no gain keeps the best score',
      [scored('a', 1), wave(0, false)],
      { scoreProgress: { best: 1, waves: 1, idle: 1 } },
    ],
    [
      'an excused wave is not counted',
      [scored('a', 1), attempt('a', { excused: 'budget' }), scored('a', undefined, { wave: 1, kept: false })],
      { scoreProgress: { waves: 0, idle: 0 } },
    ],
    [
      'a rollback makes the checks stale',
      [scored('a', 1), attempt('a'), checksHold('a'), scored('a', 0, { kept: false })],
      { evidenceIsCurrent: false },
    ],
    ['a pass ends a reopening', [conflict, passes('a')], { reopening: undefined }],
    ['a reopening clears the failure', [fails('a'), reopened('a', 'retry')], { status: 'pending', failure: undefined }],
    ['a reopening withdraws an approval', [reviewed('a', 'approve'), reopened('a', 'upstream')], { approved: false }],
    [
      'a reopening cancels a join',
      [passes('a'), joined('a', 'b'), rechecked('a', 'join', 'fails'), conflict],
      { unseen: undefined, broken: undefined },
    ],
    [
      'a reopening keeps the counters that it does not set',
      [attempt('a'), waiting('a', 'wave'), conflict],
      { attemptsUsed: 1, wave: 1 },
    ],
    [
      'a reopening can reset the counters',
      [attempt('a'), waiting('a', 'wave'), reopened('a', 'changed', { spent: 0, wave: 0 })],
      { attemptsUsed: 0, wave: 0 },
    ],
    ['other reopenings are no conflicts', reopened('a', 'join'), { conflicts: 0 }],
    ['a failure ends the wait', [waiting('a', 'children'), failed('a')], { waitingFor: undefined }],
    ['a turn names its worker', turn('a', { worker: 'job' }), { worker: 'job' }],
    ['a new attempt holds the children back', [waiting('a', 'children'), attempt('a')], { released: false }],
    ['waiting for a review does not release the children', waiting('a', 'review'), { released: false }],
    ['children are remembered', spawns('a', 'kid'), { children: new Set(['kid']) }],
    ['hooks are kept', { type: 'hook-ran', task: 'a', hook: 'lint', exit: exit() }, { hooks: [{ hook: 'lint' }] }],
    ['received work is kept', received(true), { work: [{ patch: 'diff' }] }],
    [
      'a verification belongs to the attempt before it',
      [attempt('a'), { type: 'verified', task: 'a', findings: [] }],
      { attempts: [{ verification: { findings: [] } }] },
    ],
    [
      'a pass makes the checks count at joins again',
      [rechecked('a', 'lane', 'fails'), passes('a')],
      { superseded: false },
    ],
    ['a failure at the gate is no failed join', rechecked('a', 'gate', 'fails'), { broken: 'gate', joinFailures: 0 }],
    ['a new round shows a review', [awaitsReview('a'), roundOpened([])], { shownOn: 0 }],
    [
      'a body that had a fault has not run as defined',
      [turn('a', { fingerprint: 'old' }), attempt('a'), turn('a'), attempt('a', { fault: 'timed out' })],
      { ranAs: 'old' },
    ],
    [
      "a verifier's model is not the attempt's",
      [running, agentCall('a', {}, { model: 'large' }), agentCall('a', {}, { role: 'verify' })],
      { attempts: [{ model: 'large' }] },
    ],
    [
      'waiting for budget keeps an attempt that awaits its verifier',
      [attempt('a'), waiting('a', 'budget')],
      { currentAttempt: { number: 1 } },
    ],
    [
      'new inputs do not force a task that is only retried',
      [turn('a', { inputs: 'old' }), reopened('a', 'retry'), turn('a', { inputs: 'new' })],
      { mustRun: false },
    ],
    ['conflicts are counted', [conflict, conflict], { conflicts: 2 }],
    ['a retry forgets conflicts', [conflict, reopened('a', 'retry')], { conflicts: 0 }],
    ['work that was not merged is set aside', received(false), { setAside: 'diff' }],
    ['work that was merged is not set aside', [attempt('a'), received(true)], { setAside: undefined }],
    ['a new attempt replaces the work that was set aside', [received(false), attempt('a')], { setAside: undefined }],
    ['lost jobs are counted', [lost, lost], { lostJobs: 2 }],
    ['a new start forgets lost jobs', [lost, started()], { lostJobs: 0 }],
    [
      'a review dates from the first report',
      [awaitsReview('a'), ended('paused', 5), ended('paused', 9)],
      { shownOn: 5 },
    ],
    [
      'new work for review has not been shown',
      [awaitsReview('a'), ended('paused', 5), awaitsReview('a')],
      { shownOn: undefined },
    ],
  ])('%s', (_, story, state) => {
    expect(runOf(tasks, story).stateOf('a')).toMatchObject(state);
  });
});

describe("in the run's state", () => {
  const note: Story = { type: 'noted', note: 'A note.' };
  const lesson = { title: 'T', wrong: '', worked: '', evidence: '', task: 'a', checks: [] };
  const drawn: Story = { type: 'lesson-drawn', task: 'a', lesson };
  const moved = (commit: string): Story => ({ type: 'head-moved', commit, snapshot: { files: 'f', carried: 'i' } });

  test.each<[title: string, story: Story, state: object]>([
    ['a new start clears the ending', [ended('failed'), started()], { ending: undefined }],
    ['a loss is kept', lost, { losses: [{ job: 'job' }] }],
    ['the result commit is kept', { type: 'result-made', commit: 'c' }, { result: 'c' }],
    ['the page is kept', { type: 'page-attached', url: 'u' }, { pageUrl: 'u' }],
    ['merged commits are kept', { type: 'history-merged', anchors: ['c'] }, { anchors: ['c'] }],
    [
      "a lost journal's agents are remembered",
      { type: 'recovered', spent: { usd: 0, tokens: 0, minutes: 0 }, agents: true },
      { agentRan: true },
    ],
    [
      'a call that reports its usage is not unknown',
      agentCall('a', { usd: 0, inputTokens: 1 }),
      { spending: { unpriced: 0, uncounted: 0 } },
    ],
    ['a note is kept', note, { notes: ['A note.'] }],
    ['a new start clears the notes', [note, started()], { notes: [] }],
    ['a new start clears the losses', [lost, started()], { losses: [] }],
    ['a new start clears the result commit', [{ type: 'result-made', commit: 'c' }, started()], { result: undefined }],
    ['a new start clears the page', [{ type: 'page-attached', url: 'u' }, started()], { pageUrl: undefined }],
    ['a round is open until it is closed', roundOpened([]), { openRound: { round: 1 } }],
    ['a closed round is not open', [roundOpened([]), roundClosed], { openRound: undefined }],
    ['round numbers go on after a new start', [roundOpened([]), started()], { rounds: [], lastRound: 1 }],
    ['a script is no agent', attempt('a'), { agentRan: false }],
    [
      "an agent's attempt is remembered",
      [{ type: 'attempt-started', task: 'a', agent: 'mock' }, started()],
      { agentRan: true },
    ],
    [
      'a round that could run an agent is taken to have run one',
      [roundOpened([], { agents: true }), roundClosed],
      { agentRan: true },
    ],
    [
      'a call that reports nothing is counted as unknown',
      agentCall('a'),
      { spending: { calls: 1, unpriced: 1, uncounted: 1 } },
    ],
    [
      'total spending outlives a pass',
      [agentCall('a', { usd: 1 }), ended('passed'), started()],
      { spending: { usd: 1 } },
    ],
    ['every head is remembered', [moved('x'), moved('y')], { head: { commit: 'y' }, heads: new Set(['x', 'y']) }],
    ['a lesson is kept', drawn, { lessons: [lesson] }],
    ['a lesson is dropped once it is in its file', [drawn, { type: 'curated' }], { lessons: [] }],
    ['a job keeps its URL', { type: 'jobs-located', urls: { job: 'u' } }, { jobUrls: new Map([['job', 'u']]) }],
  ])('%s', (_, story, state) => {
    expect(runOf(tasks, story).state).toMatchObject(state);
  });
});

test('folding a journal gives the state that its events gave one by one', () => {
  const run = new Run(playbookOf(tasks));
  const events = play(run, [started(), passes('a'), spawns('b', 'kid'), fails('b'), ended('failed'), started()]);
  expect(fold(events)).toEqual(run.state);
});
