import { describe, expect, test } from 'vitest';
import type { FailureReason, JournalEvent, RunRequest } from '../../src/core/journal/events.js';
import type { Run } from '../../src/core/run.js';
import { start, withRememberedVars } from '../../src/core/start-and-resume.js';
import type { Task } from '../../src/playbook/model.js';
import {
  attempt,
  awaitsReview,
  ended,
  failed,
  fails,
  passed,
  passes,
  REQUEST,
  runOf,
  type Story,
  started,
  task,
  turn,
} from './run-builder.js';

const a = task('a');
const maker = task('a', { outputs: [{ path: 'out.txt', deleted: false }] });

interface Start {
  /** Whether every output has gone from the disk. */
  outputsGone?: boolean;
  newInputs?: boolean;
  request?: Partial<RunRequest>;
  only?: string[];
}

/** Starts the run again, and returns the events that follow `run-started`. */
function startAgain(run: Run, { outputsGone = false, newInputs = false, request, only }: Start = {}): JournalEvent[] {
  const events: JournalEvent[] = [];
  run.listen((event) => events.push(event));
  const probe = { exists: () => !outputsGone, hasNewInputs: () => newInputs };
  start(
    run,
    { ...REQUEST, ...request },
    probe,
    only?.map((id) => run.graph.get(id)),
  );
  return events.slice(1);
}

type Row = [title: string, tasks: Task[], story: Story, start: Start, reopenings: object[]];

function expectReopenings(...[, tasks, story, how, reopenings]: Row): void {
  expect(startAgain(runOf(tasks, story), how)).toMatchObject(reopenings);
}

describe('starting a run again', () => {
  const edited = [turn('a', { fingerprint: 'old' }), attempt('a')];
  const changed = { task: 'a', cause: 'changed', force: true, spent: 0, wave: 0 };
  const deleter = task('b', { needs: ['a'], outputs: [{ path: 'out.txt', deleted: true }] });
  const detail = 'The last run failed: it broke';

  test.each<Row>([
    ['keeps a passed task', [maker], passes('a'), {}, []],
    ['keeps a review open', [a], awaitsReview('a'), {}, []],
    [
      'gives a failed task new attempts',
      [a],
      fails('a'),
      {},
      [{ task: 'a', cause: 'retry', force: false, spent: 0, detail }],
    ],
    ['leaves a rejected task failed', [a], fails('a', 'rejected'), {}, []],
    ['leaves a failed task that is not selected', [a, task('b')], fails('a'), { request: { select: ['b'] } }, []],
    [
      'resets the tasks that a failed task names',
      [a, task('b', { resetOnFail: ['a'] })],
      [passes('a'), fails('b')],
      {},
      [
        { task: 'a', cause: 'reset' },
        { task: 'b', cause: 'retry' },
      ],
    ],
    ['redoes a task whose definition changed', [a], [edited, passed('a')], {}, [changed]],
    ['treats a failed task that was edited as changed', [a], [edited, failed('a')], {}, [changed]],
    [
      "checks a changed task's dependents again",
      [a, task('b', { needs: ['a'] })],
      [edited, passed('a'), passes('b')],
      {},
      [changed, { task: 'b', cause: 'upstream' }],
    ],
    ['redoes a task whose inputs changed', [a], passes('a'), { newInputs: true }, [changed]],
    ['ignores the inputs of a task that has not run', [a], [], { newInputs: true }, []],
    [
      'reopens a task whose output is gone',
      [maker],
      passes('a'),
      { outputsGone: true },
      [{ task: 'a', cause: 'output-missing', detail: 'Missing: out.txt.', force: false }],
    ],
    ['ignores the outputs of a task that has not run', [maker], [], { outputsGone: true }, []],
    [
      'ignores the outputs of a task that is not final',
      [{ ...maker, final: false }],
      passes('a'),
      { outputsGone: true },
      [],
    ],
    ['ignores an output that a dependent deleted', [maker, deleter], passes('a', 'b'), { outputsGone: true }, []],
  ])('%s', expectReopenings);

  test.each<FailureReason>(['loop', 'conflict', 'secret', 'protected'])(
    'runs the body after a failure of kind %s, even if the checks hold',
    (reason) => {
      expect(startAgain(runOf([a], fails('a', reason)))).toMatchObject([{ cause: 'retry', force: true }]);
    },
  );
});

describe('retrying named tasks', () => {
  const redone = [{ task: 'a', cause: 'retry', force: true, spent: 0 }];

  test.each<Row>([
    [
      'leaves other failed tasks',
      [a, task('b')],
      [fails('a'), fails('b')],
      { only: ['a'] },
      [{ task: 'a', force: false }],
    ],
    ['redoes a passed task', [a], passes('a'), { only: ['a'] }, redone],
    ['redoes a rejected task', [a], fails('a', 'rejected'), { only: ['a'] }, redone],
    ['does nothing to a task that has not run', [a], [], { only: ['a'] }, []],
  ])('%s', expectReopenings);
});

describe('a start is refused', () => {
  test('with stubs, over real work', () => {
    expect(() => startAgain(runOf([a], passes('a')), { request: { stub: true } })).toThrow('has a real run here');
  });

  test('with a selection that names no task', () => {
    expect(() => startAgain(runOf([a]), { request: { select: ['nothing'] } })).toThrow('nothing');
  });
});

test('a real run redoes what stubs did', () => {
  const run = runOf([a], passes('a'), { request: { stub: true } });
  expect(startAgain(run)).toMatchObject([{ task: 'a', cause: 'changed' }]);
});

test.each<[title: string, story: Story, vars: object]>([
  ['a run that failed keeps the vars that are not given again', ended('failed'), { kept: 'old', given: 'new' }],
  ['a run that was interrupted keeps them too', [], { kept: 'old', given: 'new' }],
  ['a run that passed forgets its vars', ended('passed'), { given: 'new' }],
])('%s', (_, story, vars) => {
  const { state } = runOf([a], story, { request: { vars: { kept: 'old', given: 'old' } } });
  expect(withRememberedVars({ ...REQUEST, vars: { given: 'new' } }, state).vars).toEqual(vars);
});

test.each<[title: string, story: Story]>([
  ['a real run in which nothing has run', []],
  ['the work of stubs', [started({ stub: true }), passes('a')]],
])('stubs may start over %s', (_, story) => {
  const run = runOf([a], story);
  startAgain(run, { request: { stub: true } });
  expect(run.request.stub).toBe(true);
});

test('a task whose inputs may have been edited is checked again, and is not forced to run', () => {
  const run = runOf([a], passes('a'));
  start(run, REQUEST, { exists: () => true, hasNewInputs: () => false, mayHaveNewInputs: () => true });
  expect(run.stateOf('a')).toMatchObject({ status: 'pending', mustRun: false });
});
