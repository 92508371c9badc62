import { describe, expect, test } from 'vitest';
import { hasWords, recordRetry } from '../../src/core/retry-with-text.js';
import { type LateReview, recordLateReview, recordReview } from '../../src/core/review.js';
import type { Run } from '../../src/core/run.js';
import { nextStep } from '../../src/core/schedule/decide-task-step.js';
import { readyTasks } from '../../src/core/schedule/ready.js';
import { requestsForVerifier, standingRequests } from '../../src/core/schedule/requests.js';
import { taskStatuses } from '../../src/core/schedule/task-status.js';
import type { Task } from '../../src/playbook/model.js';
import {
  AGENT,
  agentCall,
  asks,
  attempt,
  awaitsReview,
  checksHold,
  ended,
  fails,
  idsOf,
  NO_BODY,
  passed,
  passes,
  play,
  reopened,
  reviewed,
  roundOpened,
  runOf,
  type Story,
  started,
  type TaskOptions,
  task,
  turn,
  waiting,
} from './run-builder.js';

const FOLLOW_UP = 'baton-follow-up-1';
const COMPLETE = { skip: { reason: 'already complete', satisfies: true } };
const agent = (id: string, options?: TaskOptions): Task => task(id, { body: AGENT, ...options });
const TASKS = [agent('tax'), agent('gift')];
const allPassed = passes('tax', 'gift');
const merged: Story = { type: 'work-merged', tasks: ['tax'], commits: [] };

function revise(run: Run, feedback: string, more?: Partial<LateReview>): Run {
  recordLateReview(run, { decision: 'revise', feedback, on: 0, ...more });
  return run;
}

/** A revision as part of a story. */
function revised(feedback: string): Story {
  return (run) => {
    revise(run, feedback);
    return [];
  };
}

/** By task, the words that have reached it. */
function received({ state }: Run): Record<string, string[]> {
  const tasks = [...state.tasks].filter(([, { requests }]) => requests.length > 0);
  return Object.fromEntries(tasks.map(([id, { requests }]) => [id, requests.map(({ text }) => text)]));
}

describe('revise', () => {
  test.each<[title: string, story: Story]>([
    ['has passed', passes('tax')],
    ['has been merged', [passes('tax'), merged]],
    ['awaits review', awaitsReview('tax')],
    ['asks a question', asks('tax')],
    ['has failed', fails('tax')],
    ['has not run', []],
    ['was cancelled in its turn', [turn('tax'), attempt('tax'), ended('cancelled')]],
  ])('reopens a task that %s, with the words and new attempts', (_, story) => {
    expect(revise(runOf(TASKS, story), 'tax Round up', { by: 'ann' }).stateOf('tax')).toMatchObject({
      status: 'pending',
      mustRun: true,
      attemptsUsed: 0,
      requests: [{ text: 'Round up', by: 'ann' }],
    });
  });

  test.each<[title: string, story: Story, text: string, words: object]>([
    ['with no name makes a follow-up', allPassed, 'Round up', { [FOLLOW_UP]: ['Round up'] }],
    ['with no name answers the one question', asks('tax'), 'Use EUR', { tax: ['Use EUR'] }],
    ['may name a passed task while another waits', [passes('tax'), asks('gift')], 'tax Up', { tax: ['Up'] }],
    ['may put a comma after the name', allPassed, 'tax, round up', { tax: ['round up'] }],
    ['keeps a first word that is nearly a name', allPassed, 'txa Up', { [FOLLOW_UP]: ['txa Up'] }],
  ])('%s', (_, story, text, words) => {
    expect(received(revise(runOf(TASKS, story), text))).toEqual(words);
  });

  test.each<[title: string, tax: TaskOptions, story: Story, text: string, note: string]>([
    ['a misspelt name', {}, allPassed, 'txa Up', `went to ${FOLLOW_UP}. Did you mean "tax"?`],
    ['a follow-up that a failure holds back', {}, fails('tax'), 'Up', 'starts once tax has passed'],
    ['a complete spec', COMPLETE, [], 'tax Up', `tax is already complete, so the request went to ${FOLLOW_UP}.`],
    ['a task with no body', { body: NO_BODY }, allPassed, 'tax Up', `so the request went to ${FOLLOW_UP}.`],
    ['a script', { body: task('x').body }, allPassed, 'tax Up', 'FEEDBACK.md'],
    ['a task that is not selected', {}, started({ select: ['gift'] }), 'tax Up', 'tax is not selected'],
  ])('has a note for %s', (_, tax, story, text, note) => {
    const { state } = revise(runOf([agent('tax', tax), agent('gift')], story), text);
    expect(state.notes).toEqual([expect.stringContaining(note)]);
  });

  test.each<[title: string, tax: TaskOptions, story: Story, text: string, error: string]>([
    ['the task is a draft', { skip: { reason: 'a draft', satisfies: false } }, [], 'tax Up', 'not used: "tax Up"'],
    ['it names a task and no change', {}, allPassed, 'tax', 'Say what to change in tax.'],
    ['two tasks ask', {}, [asks('tax'), asks('gift')], 'Use EUR', 'Name the task to review: tax, gift.'],
    ['a run of stubs would need a follow-up', {}, started({ stub: true }), 'Up', 'no agent for a follow-up'],
  ])('is refused if %s', (_, tax, story, text, error) => {
    expect(() => revise(runOf([agent('tax', tax), agent('gift')], story), text)).toThrow(error);
  });

  test('has a note for a name that fits two tasks', () => {
    const { state } = revise(runOf([agent('1-tax'), agent('2-tax')]), 'tax Up');
    expect(state.notes).toEqual([`"tax" could be any of 1-tax, 2-tax. So the whole text went to ${FOLLOW_UP}.`]);
  });

  test('asks for a change also of a task that the same review has reopened for its checks', () => {
    const run = runOf(
      [agent('tax'), agent('gift', { needs: ['tax'] })],
      [allPassed, revised('tax Up'), revised('gift Up')],
    );
    expect(run.stateOf('gift').requests).toMatchObject([{ mustChange: true }]);
  });

  test('is refused locally while the results of a round are still to come', () => {
    const run = runOf(TASKS, [allPassed, roundOpened([])]);
    expect(() => recordReview(run, run.graph.get('tax'), { decision: 'revise', feedback: 'Up' })).toThrow('round');
  });

  test('reopens a spec that its own run has marked complete in place', () => {
    const run = runOf([agent('tax', COMPLETE)], [passes('tax'), revised('tax Up'), started()]);
    expect(idsOf(readyTasks(run))).toEqual(['tax']);
  });

  test('leaves that spec skipped again after it has met the request', () => {
    const run = runOf([agent('tax', COMPLETE)], [passes('tax'), revised('tax Up'), passes('tax'), started()]);
    expect(run.isSelected(run.graph.get('tax'))).toBe(false);
  });

  test('gives a run that had passed a new budget', () => {
    const run = runOf(TASKS, [allPassed, agentCall('tax', { usd: 5 }), ended('passed')]);
    recordReview(run, undefined, { decision: 'revise', feedback: 'Up' });
    expect(run.state.spent.usd).toBe(0);
  });

  test.each<[title: string, between: Story, second: Partial<LateReview>, words: object]>([
    ['once if it is delivered twice', passes(FOLLOW_UP), {}, { [FOLLOW_UP]: ['Up'] }],
    ['once if it is written twice before any work', [], { on: 1 }, { [FOLLOW_UP]: ['Up'] }],
    [
      'again if it is written again after the work',
      passes(FOLLOW_UP),
      { on: 1 },
      { [FOLLOW_UP]: ['Up'], 'baton-follow-up-2': ['Up'] },
    ],
  ])('is applied %s', (_, between, second, words) => {
    expect(received(revise(runOf(TASKS, [allPassed, revised('Up'), between]), 'Up', second))).toEqual(words);
  });
});

describe('other decisions', () => {
  test('an approval says that its words reach no agent', () => {
    const run = revise(runOf(TASKS, [awaitsReview('tax'), ended('paused')]), 'but rename it', { decision: 'approve' });
    expect(run.state.notes).toEqual([expect.stringContaining('"but rename it", go to no agent')]);
  });

  test('a question cannot be approved', () => {
    expect(() => revise(runOf(TASKS, asks('tax')), 'tax', { decision: 'approve' })).toThrow('tax asks a question');
  });

  test('a rejection fails a task that asks', () => {
    const run = revise(runOf(TASKS, asks('tax')), 'Not now', { decision: 'reject' });
    expect(run.stateOf('tax').failure?.reason).toBe('rejected');
  });

  test('a rejection withdraws a follow-up that has not passed', () => {
    const run = runOf(TASKS, [allPassed, revised('Up'), fails(FOLLOW_UP)]);
    expect(idsOf(revise(run, `${FOLLOW_UP} Never mind`, { decision: 'reject' }).graph.tasks)).toEqual(['tax', 'gift']);
  });
});

describe('a request', () => {
  const asked = [allPassed, revised('tax Up')];
  const conflict: Story = [
    { type: 'work-received', task: 'tax', merged: false, patch: '', leftBehind: [] },
    reopened('tax', 'conflict', { force: true }),
  ];
  const edited = turn('tax', { fingerprint: 'newer' });

  test.each<[title: string, story: Story, count: number]>([
    ['stands after a failure and a new start', [fails('tax'), started(), reopened('tax', 'retry')], 1],
    ['stands after a conflict', [passes('tax'), conflict], 1],
    ['stands if the task is edited before it is met', edited, 1],
    ['gives way to an edit after it is met', [passes('tax'), edited], 0],
  ])('%s', (_, story, count) => {
    expect(standingRequests(runOf(TASKS, [asked, story]).stateOf('tax'))).toHaveLength(count);
  });

  test('that follows a question is its answer, and the next is not', () => {
    const { requests } = runOf(TASKS, [asks('tax'), revised('tax EUR'), revised('tax Up')]).stateOf('tax');
    expect(requests.map(({ question }) => question)).toEqual(['EUR or USD?', undefined]);
  });

  test("of a follow-up is known to the other tasks' verifiers", () => {
    const run = runOf(TASKS, [allPassed, revised('Up'), passes(FOLLOW_UP)]);
    expect(requestsForVerifier(run, run.graph.get('tax'))).toMatchObject([{ text: 'Up' }]);
  });

  const works = (id: string, delta: string): Story => [turn(id), attempt(id, { delta }), checksHold(id)];
  const REVIEW = { do: 'wait', for: 'review' };

  test.each<[title: string, id: string, story: Story, step: object]>([
    ['is met by a change', 'tax', [asked, works('tax', '1')], { do: 'pass' }],
    [
      'is not met by no change',
      'tax',
      [works('tax', '1'), passed('tax'), revised('tax Up'), works('tax', '0')],
      REVIEW,
    ],
    ['is not met by a change and its revert', 'tax', [asked, works('tax', '1'), works('tax', '1')], REVIEW],
    ['is not met by lost work', 'tax', [asked, works('tax', '1'), passed('tax'), conflict, works('tax', '0')], REVIEW],
    ['is not met by an idle follow-up', FOLLOW_UP, [allPassed, revised('Up'), works(FOLLOW_UP, '0')], REVIEW],
    [
      'is met once a person approves of no change',
      'tax',
      [asked, works('tax', '0'), waiting('tax', 'review'), reviewed('tax', 'approve'), turn('tax'), checksHold('tax')],
      { do: 'pass' },
    ],
    [
      'to a failed task needs no change',
      'tax',
      [fails('tax'), revised('tax Again'), works('tax', '0')],
      { do: 'pass' },
    ],
  ])('%s', (_, id, story, step) => {
    const run = runOf(TASKS, story);
    expect(nextStep(run, run.graph.get(id))).toEqual(step);
  });

  test('that changed nothing is shown as such', () => {
    const run = runOf(TASKS, [asked, works('tax', '0'), waiting('tax', 'review')]);
    expect(taskStatuses(run).get('tax')?.note).toContain('changes were asked for, and its agent changed nothing');
  });
});

describe('a follow-up', () => {
  const check = (cmd: string): TaskOptions => ({ checks: [{ id: 'own', cmd, at: { file: 'x', line: 1 } }] });
  const followUp = (tasks: Task[], story: Story = allPassed): Task =>
    revise(runOf(tasks, story, { playbook: { checks: [{ id: 'all', cmd: 'all' }] } }), 'Round up\nand more').graph.get(
      FOLLOW_UP,
    );

  test('follows every task, has their protection, and is named by its first line', () => {
    expect(followUp([agent('tax', { protect: ['test'] }), agent('gift')])).toMatchObject({
      title: 'Follow-up: Round up',
      needs: [{ id: 'tax' }, { id: 'gift' }],
      protect: ['test'],
    });
  });

  test.each<[title: string, tax: TaskOptions, story: Story, commands: string[]]>([
    ["has the playbook's checks and each task's", check('tax'), [], ['all', 'tax', 'test']],
    ['runs a shared command once', {}, [], ['all', 'test']],
    ['runs a command again for other vars', { vars: { rate: '1' } }, [], ['all', 'test', 'test']],
    ['has the checks of a spec that the run completed', { ...check('tax'), ...COMPLETE }, [], ['all', 'tax', 'test']],
    ['lacks a check that need not hold at the end', { ...check('tax'), final: false }, [], ['all', 'test']],
    ['lacks the check of merged work, which people may have undone', check('tax'), merged, ['all', 'test']],
  ])('%s', (_, tax, story, commands) => {
    const { checks } = followUp([agent('tax', tax), agent('gift')], [allPassed, story]);
    expect(checks.map(({ cmd }) => cmd)).toEqual(commands);
  });

  test("keeps its fingerprint when another task's check changes", () => {
    const fingerprintWith = (cmd: string): string =>
      runOf(TASKS).fingerprint(followUp([agent('tax', check(cmd)), agent('gift')]));
    expect(fingerprintWith('new')).toBe(fingerprintWith('old'));
  });

  test('that is dropped leaves the graph, and its number is not used again', () => {
    const run = runOf(TASKS, [allPassed, revised('Up'), { type: 'work-dropped', tasks: [FOLLOW_UP] }, revised('Down')]);
    expect(idsOf(run.graph.tasks)).toEqual(['tax', 'gift', 'baton-follow-up-2']);
  });
});

describe('inline comments', () => {
  const wrote = (id: string, ...files: string[]): Story => {
    const patch = files.map((file) => `diff --git a/${file} b/${file}\n+x\n`).join('');
    return [turn(id), attempt(id, { patch }), checksHold(id), passed(id)];
  };
  const built = [wrote('tax', 'tax.js', 'both.js'), wrote('gift', 'both.js')];
  const threadsOn = (...files: string[]) => files.map((file, id) => ({ id, file, line: 3, text: 'Why?' }));

  test.each<[title: string, files: string[], body: string, words: object]>([
    ['go to the one task that changed the file', ['tax.js'], '', { tax: ['tax.js:3: Why?'] }],
    ['go to a follow-up if two tasks changed it', ['both.js'], '', { [FOLLOW_UP]: ['both.js:3: Why?'] }],
    [
      "go with the review's body if no task changed it",
      ['tax.js', 'old.js'],
      'Close.',
      { tax: ['tax.js:3: Why?'], [FOLLOW_UP]: ['Close.\n\nold.js:3: Why?'] },
    ],
  ])('%s', (_, files, body, words) => {
    expect(received(revise(runOf(TASKS, built), body, { threads: threadsOn(...files) }))).toEqual(words);
  });

  test('are each recorded once, with the task that got them', () => {
    const run = revise(runOf(TASKS, built), '', { threads: threadsOn('tax.js') });
    play(run, passes('tax'));
    expect(revise(run, '', { on: 1, threads: threadsOn('tax.js', 'old.js') }).state.threads).toEqual([
      { id: 0, task: 'tax' },
      { id: 1, task: FOLLOW_UP },
    ]);
  });
});

describe('retry', () => {
  test.each<[title: string, story: Story, text: string, words: object]>([
    ['passes its text to the task that it names', allPassed, 'tax Up', { tax: ['Up'] }],
    [
      'passes other text to the failed and asking',
      [fails('tax'), asks('gift')],
      'Go on',
      { tax: ['Go on'], gift: ['Go on'] },
    ],
    ['passes over a rejected task', [fails('tax', 'rejected'), fails('gift')], 'Go on', { gift: ['Go on'] }],
  ])('%s', (_, story, text, words) => {
    const run = runOf(TASKS, story);
    recordRetry(run, { text });
    expect(received(run)).toEqual(words);
  });

  test('is applied once if it is delivered twice', () => {
    const run = runOf(TASKS, allPassed);
    recordRetry(run, { text: 'tax Up', on: 1 });
    play(run, passes('tax'));
    expect(recordRetry(run, { text: 'tax Up', on: 1 })).toEqual([]);
  });

  test('says which words it could not use', () => {
    expect(() => recordRetry(runOf(TASKS, allPassed), { text: 'txa Up' })).toThrow(
      'Did you mean "tax"? These words were not used: "txa Up"',
    );
  });

  test.each<[text: string, story: Story, isWorded: boolean]>([
    ['', asks('tax'), false],
    ['tax', asks('tax'), false],
    ['txa', asks('tax'), false],
    ['EUR', asks('tax'), true],
    ['EUR', fails('tax'), false],
    ['Use EUR', fails('tax'), true],
  ])('tells a name from words in %j (%#)', (text, story, isWorded) => {
    expect(hasWords(runOf(TASKS, story), { text })).toBe(isWorded);
  });
});
