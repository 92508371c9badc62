import { describe, expect, test } from 'vitest';
import type { Run } from '../../src/core/run.js';
import { renderHtml } from '../../src/report/html/page.js';
import { inspect, renderInspection } from '../../src/report/inspect.js';
import { COMMENT_BYTES, renderReport, verdictOf } from '../../src/report/markdown.js';
import { reportOf, reportSchema } from '../../src/report/report.js';
import { NO_COLORS } from '../../src/report/style.js';
import { summarize } from '../../src/report/summary.js';
import { renderStatus } from '../../src/report/terminal.js';
import {
  AGENT,
  attempt,
  checkResult,
  checksHold,
  ended,
  exit,
  passed,
  passes,
  runOf,
  type Story,
  started,
  type TaskOptions,
  task,
  turn,
  waiting,
} from '../core/run-builder.js';

const agent = (id: string, options?: TaskOptions) => task(id, { body: AGENT, ...options });
const idles = (id: string): Story => [turn(id), checksHold(id), passed(id)];

const VIEWS = {
  terminal: (run: Run) => renderStatus(run, NO_COLORS),
  comment: (run: Run) => renderReport(reportSchema.parse(reportOf(run)), {}, COMMENT_BYTES),
  html: (run: Run) => renderHtml(run, []),
  inspect: (run: Run) => renderInspection(inspect(run, run.graph.get('a')), NO_COLORS),
};
const OF_RUN = ['terminal', 'comment', 'html'] as const;

describe('an empty pass', () => {
  test.each([
    ['no body ran', [agent('a')], idles('a'), 'passed, but no work was done; see tasks.always'],
    [
      'the run was started again',
      [agent('a')],
      [idles('a'), ended('passed'), started()],
      'passed, but no work was done; see tasks.always',
    ],
    [
      'another agent worked',
      [agent('a'), agent('b')],
      [idles('a'), passes('b')],
      'passed, but no work was done for 1 task; see tasks.always',
    ],
    ['the agent worked in an earlier start', [agent('a')], [passes('a'), ended('passed'), started()], 'passed'],
    ['the task opts out', [agent('a', { mustRunOnce: false })], idles('a'), 'passed'],
    ['the task is a script', [task('a')], idles('a'), 'passed'],
  ])('the verdict when %s', (_, tasks, story, expected) => {
    expect(verdictOf(reportOf(runOf(tasks, [story, ended('passed')])))).toBe(expected);
  });

  test.each(OF_RUN)('is in the headline and in a warning: %s', (view) => {
    const text = VIEWS[view](runOf([agent('a')], [idles('a'), ended('passed')]));
    expect(text).toContain('but no work was done; see tasks.always');
    expect(text).toMatch(/warning:.*No work was done for a/i);
  });

  test('a start in which no body ran says where the work is from', () => {
    const run = runOf([agent('a')], [passes('a'), ended('passed'), started(), ended('passed')]);
    expect(VIEWS.terminal(run)).toContain('No body ran in the latest start');
  });

  test('a start in which a body ran does not', () => {
    expect(VIEWS.terminal(runOf([agent('a')], [passes('a'), ended('passed')]))).not.toContain('No body ran');
  });
});

describe('a flaky check', () => {
  const flaky = { ...checkResult(), flaky: { ...exit(1), output: 'the port was taken' } };
  const ofTask = () =>
    runOf(
      [agent('a')],
      [passes('a'), { type: 'rechecked', task: 'a', occasion: 'gate', evidence: { outputs: [], checks: [flaky] } }],
    );
  const ofPlaybook = () => runOf([agent('a')], [passes('a'), { type: 'gate-ran', fingerprint: '', checks: [flaky] }]);

  test.each(OF_RUN)('is a warning: %s', (view) => {
    expect(VIEWS[view](ofTask())).toMatch(/warning:.*Flaky checks.*test\S* of a/i);
  });

  test.each(['inspect', 'html'] as const)('is shown with the output of its failure: %s', (view) => {
    expect(VIEWS[view](ofTask())).toContain('the port was taken');
  });

  test("is marked among a task's checks", () => {
    expect(summarize(ofTask()).tasks[0].checks).toEqual([{ id: 'test', passed: true, ran: true, flaky: true }]);
  });

  test("is marked among the playbook's checks", () => {
    expect(summarize(ofPlaybook()).checks).toEqual([{ id: 'test', passed: true, flaky: true }]);
  });
});

describe('ignored paths that an agent wrote', () => {
  const writes = (id: string, ignored = {}): Story => [
    turn(id),
    attempt(id, { ignored: { created: [], changed: [], ...ignored } }),
  ];
  const created = writes('a', { created: ['src/lib'] });

  test.each(['inspect', ...OF_RUN] as const)('are named: %s', (view) => {
    expect(VIEWS[view](runOf([agent('a')], created))).toMatch(/not published:?\s+src\/lib/);
  });

  test.each<[string, Story, string[]]>([
    ['changed ones count', writes('a', { changed: ['.cache'] }), ['.cache']],
    ['a later task made them publishable', [created, writes('b', { cleared: ['src/lib'] })], []],
    ['they were written again after that', [created, writes('b', { cleared: ['src/lib'] }), created], ['src/lib']],
    [
      'the work was not merged',
      [created, { type: 'work-received', task: 'a', merged: false, patch: '', leftBehind: [] }],
      [],
    ],
  ])('%s', (_, story, expected) => {
    expect(summarize(runOf([agent('a'), agent('b')], story)).tasks[0].unpublished).toEqual(expected);
  });
});

test.each(OF_RUN)('a question is shown although its task has passed: %s', (view) => {
  const story = [turn('a'), attempt('a', { question: 'EUR or USD?' }), checksHold('a'), passed('a')];
  expect(VIEWS[view](runOf([agent('a')], story))).toContain('but its agent asks: EUR or USD?');
});

describe('notes', () => {
  const noted = (note: string): Story => ({ type: 'noted', note });

  test.each(OF_RUN)('are warnings: %s', (view) => {
    expect(VIEWS[view](runOf([task('a')], noted('Mind the gap')))).toMatch(/warning:.*Mind the gap/i);
  });

  test('that repeat are shown once', () => {
    expect(summarize(runOf([task('a')], [noted('Twice'), noted('Twice')])).warnings).toEqual(['Twice']);
  });

  test.each(OF_RUN)('that do not fit are counted: %s', (view) => {
    const notes = Array.from({ length: 12 }, (_, index) => noted(`Note ${index}`));
    expect(VIEWS[view](runOf([task('a')], notes))).toContain('2 earlier warnings did not fit');
  });
});

describe('a task whose agent changed nothing', () => {
  const run = () =>
    runOf(
      [agent('a', { mustChange: true })],
      [
        turn('a'),
        attempt('a', { delta: '0', answer: 'It is built already.' }),
        checksHold('a'),
        waiting('a', 'review'),
      ],
    );

  test.each(['comment', 'inspect'] as const)("gives its reviewer the agent's answer: %s", (view) => {
    expect(VIEWS[view](run())).toContain('It is built already.');
  });

  test('sends a reviewer at the terminal to that answer', () => {
    expect(VIEWS.terminal(run())).toContain(`Read the agent's answer in "baton inspect a"`);
  });
});
