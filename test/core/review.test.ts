import { describe, expect, test } from 'vitest';
import { type LateReview, type Review, recordLateReview, recordReview } from '../../src/core/review.js';
import type { Run } from '../../src/core/run.js';
import type { Task } from '../../src/playbook/model.js';
import {
  awaitsReview,
  ended,
  fails,
  NO_BODY,
  passed,
  passes,
  reviewed,
  runOf,
  type Story,
  task,
} from './run-builder.js';

const [a, b] = [task('a'), task('b')];

function review(run: Run, id: string, decision: Review['decision']): Run {
  recordReview(run, run.graph.get(id), { decision, feedback: 'Shorter.' });
  return run;
}

describe('a review', () => {
  test.each<[title: string, decisions: Review['decision'][], state: object]>([
    ['that approves lets the task go on', ['approve'], { status: 'pending', approved: true }],
    [
      'that rejects fails the task',
      ['reject'],
      { status: 'failed', failure: { reason: 'rejected', message: 'rejected: Shorter.' } },
    ],
    [
      'that asks for changes reopens the task, with the feedback and new attempts',
      ['revise'],
      { mustRun: true, attemptsUsed: 0, reopening: { cause: 'revise', detail: expect.stringContaining('Shorter.') } },
    ],
    ['can undo a rejection', ['reject', 'approve'], { status: 'pending', approved: true, failure: undefined }],
    ['can undo an approval that has not been acted on', ['approve', 'reject'], { status: 'failed', approved: false }],
  ])('%s', (_, decisions, state) => {
    const run = runOf([a], awaitsReview('a'));
    for (const decision of decisions) review(run, 'a', decision);
    expect(run.stateOf('a')).toMatchObject(state);
  });

  test.each<[title: string, story: Story, hint: string]>([
    ['has not run', [], 'No task is; run the playbook first.'],
    ['has passed', [awaitsReview('a'), reviewed('a', 'approve'), passed('a')], 'No task is; run the playbook first.'],
    ['failed its checks', [fails('a'), awaitsReview('b')], 'These are: b.'],
  ])('is refused for a task that %s', (_, story, hint) => {
    expect(() => review(runOf([a, b], story), 'a', 'approve')).toThrow(`Task a is not awaiting review. ${hint}`);
  });

  test.each<[title: string, story: Story, decision: Review['decision'], ending: object | undefined]>([
    [
      'leaves a paused run paused, until it is run again',
      ended('paused'),
      'approve',
      { status: 'paused', reason: 'a has been reviewed. Run again to go on.' },
    ],
    ['that rejects fails a paused run', ended('paused'), 'reject', { status: 'failed', reason: 'a did not pass.' }],
    ['does not end a run that is going on', [], 'reject', undefined],
  ])('%s', (_, story, decision, ending) => {
    const { state } = review(runOf([a], [awaitsReview('a'), story]), 'a', decision);
    expect(state.ending).toEqual(ending && expect.objectContaining(ending));
  });
});

describe('changes that are asked of a gateway', () => {
  const gateway = task('gateway', { body: NO_BODY, needs: ['a', 'b'], handoff: { artifact: 'docs/plan.md' } });
  const writer = (id: string, path: string, deleted = false): Task => task(id, { outputs: [{ path, deleted }] });
  const story = [passes('a', 'b'), awaitsReview('gateway')];

  test.each<[title: string, tasks: Task[], author: string]>([
    ['go to the task that outputs the artifact', [writer('a', 'docs'), b], 'a'],
    ['go to the last of several such tasks', [writer('a', 'docs/plan.md'), writer('b', 'docs/plan.md')], 'b'],
    ['do not go to a task with other outputs', [writer('a', 'docs'), writer('b', 'src')], 'a'],
    ['do not go to a task that deletes the artifact', [writer('a', 'docs'), writer('b', 'docs', true)], 'a'],
  ])('%s', (_, tasks, author) => {
    expect(review(runOf([...tasks, gateway], story), 'gateway', 'revise').stateOf(author).reopening?.cause).toBe(
      'revise',
    );
  });

  test('are refused if no task outputs the artifact', () => {
    expect(() => review(runOf([a, b, gateway], story), 'gateway', 'revise')).toThrow(
      'No task before gateway lists docs/plan.md',
    );
  });
});

describe('a review in a comment', () => {
  const SHOWN = 10_000;
  const shown = (...ids: string[]): Story => [ids.map(awaitsReview), ended('paused', SHOWN)];
  type Row = [title: string, story: Story, review: Partial<LateReview>];

  function comment(story: Story, given: Partial<LateReview>): object[] {
    const run = runOf([a, b], story);
    const tasks = recordLateReview(run, { decision: 'approve', feedback: '', on: SHOWN, ...given });
    return tasks.flatMap(({ id }) => run.stateOf(id).reviews);
  }

  test.each<[...Row, recorded: object]>([
    ['needs no name if one task waits', shown('b'), {}, { task: 'b', decision: 'approve' }],
    ['may name its task', shown('a', 'b'), { feedback: 'b' }, { task: 'b', feedback: '' }],
    [
      'may name its task before the feedback',
      shown('a', 'b'),
      { decision: 'revise', feedback: '`b`: Shorter.\nPlease.' },
      { task: 'b', feedback: 'Shorter.\nPlease.' },
    ],
    ['may approve with a remark', shown('a'), { feedback: 'looks good' }, { task: 'a', feedback: 'looks good' }],
    [
      'may give one word of feedback',
      shown('a'),
      { decision: 'revise', feedback: 'shorter' },
      { task: 'a', feedback: 'shorter' },
    ],
    [
      'may begin with the id of a task that does not wait',
      shown('b'),
      { decision: 'revise', feedback: 'a bit shorter' },
      { task: 'b', feedback: 'a bit shorter' },
    ],
    ['may approve in the second that the work was shown', shown('a'), { on: SHOWN - 999 }, { task: 'a' }],
    [
      'may reject work that was shown later',
      shown('a'),
      { decision: 'reject', on: 0 },
      { task: 'a', decision: 'reject' },
    ],
  ])('%s', (_, story, given, recorded) => {
    expect(comment(story, given)).toMatchObject([recorded]);
  });

  test.each<[...Row, error: string]>([
    ['no task waits', [], {}, 'No task awaits review.'],
    ['several tasks wait and none is named', shown('a', 'b'), {}, 'Name the task to review: a, b.'],
    ['it approves a task that does not exist', shown('a'), { feedback: 'typo' }, 'typo'],
    ['it approves a task that does not wait', shown('a'), { feedback: 'b' }, 'Task b is not awaiting review.'],
    ['it approves work that was shown later', shown('a'), { on: SHOWN - 1_000 }, 'the work changed after it was given'],
    ['it approves work that has not been shown', awaitsReview('a'), {}, 'the work changed after it was given'],
    [
      'it approves work that new commits may have changed',
      [shown('a'), { type: 'history-merged', anchors: [] }],
      {},
      'the work changed after it was given',
    ],
  ])('is refused if %s', (_, story, given, error) => {
    expect(() => comment(story, given)).toThrow(error);
  });
});
