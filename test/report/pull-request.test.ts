import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import type { Run } from '../../src/core/run.js';
import { type HoldoutLine, withHoldoutHeadline } from '../../src/report/holdout-verdict.js';
import { COMMENT_BYTES, renderReport } from '../../src/report/markdown.js';
import { nextStepLine } from '../../src/report/next-step.js';
import { BODY_BYTES, renderPullBody } from '../../src/report/pull-request-body.js';
import { type Report, reportOf, reportSchema } from '../../src/report/report.js';
import type { ReportOptions } from '../../src/report/report-options.js';
import { NO_COLORS } from '../../src/report/style.js';
import { renderStatus } from '../../src/report/terminal.js';
import {
  AGENT,
  agentCall,
  attempt,
  awaitsReview,
  checkResult,
  checksFail,
  checksHold,
  ended,
  exit,
  failed,
  fails,
  passed,
  passes,
  type RunOptions,
  runOf,
  type Story,
  spawns,
  type TaskOptions,
  task,
  turn,
  waiting,
} from '../core/run-builder.js';

const spec = (id: string, options?: TaskOptions) =>
  task(id, {
    body: AGENT,
    title: `Build ${id}`,
    spec: { affected: [] },
    location: { file: `specs/${id}.md`, line: 1 },
    ...options,
  });
const diff = (path: string, hunk = '+new') => `diff --git a/${path} b/${path}\n@@ @@\n${hunk}\n`;
const builds = (id: string, answer = 'Built.', patch = diff(`${id}.js`), before: Story = []): Story => [
  turn(id),
  attempt(id, { answer, patch }),
  agentCall(id),
  checksHold(id),
  before,
  passed(id),
];
const asks = (id: string, question = 'EUR or USD?'): Story => [
  turn(id),
  attempt(id, { question }),
  waiting(id, 'question'),
];
const judged = (id: string, verdict: 'pass' | 'needs-person', criterion = 'It looks right'): Story => ({
  type: 'verified',
  task: id,
  findings: [{ criterion, verdict, evidence: 'Seen' }],
});
const merged = (...tasks: string[]): Story => ({ type: 'work-merged', tasks, commits: [] });

const fileUrl = (file: string) => `https://x.example/${file}`;
const ON_PULL: ReportOptions = { takesCommands: true, fileUrl, changesUrl: 'https://x.example/files' };
const stored = (run: Run) => reportSchema.parse(JSON.parse(JSON.stringify(reportOf(run))));
const reportAfter = (story: Story, options?: RunOptions) => stored(runOf([spec('a'), spec('b')], story, options));
const comment = (report: Report) => renderReport(report, ON_PULL, COMMENT_BYTES);
const body = (report: Report) => renderPullBody(report, { fileUrl });
const toHtml = (markdown: string) => new MarkdownIt({ html: true, linkify: true }).render(markdown);
/** The words that a reader sees. */
const seen = (markdown: string) => toHtml(markdown).replace(/<[^>]*>|\u200b/g, '');

describe('the body', () => {
  const flaky: Story = {
    type: 'rechecked',
    task: 'a',
    occasion: 'gate',
    evidence: { outputs: [], checks: [{ ...checkResult(), flaky: exit(1) }] },
  };

  test.each<[string, Story, string]>([
    ['what changed and why', builds('a', 'Summary: Added tax, for the law.'), 'Added tax, for the law.'],
    ['the assumptions', builds('a', 'Assumptions: Euros.'), 'Assumed: Euros.'],
    ['the files', builds('a'), 'Files: a.js'],
    ['the checks, by their command', builds('a'), 'Checked by: test'],
    ['what was flaky', [builds('a'), flaky], 'Flaky checks, which failed and then held: test'],
    [
      'what only a model judged',
      builds('a', '', diff('a.js'), judged('a', 'pass')),
      'only a model judged: 1 in Build a',
    ],
    ['an old test that lost lines', builds('a', '', diff('a.test.js', '-assert')), 'changed or removed: a.test.js'],
    ['the largest change', [builds('a'), builds('b', '', diff('big.js', '+1\n+2'))], 'largest change: big.js (+2 −0)'],
    ['what is not finished', [builds('a'), fails('b')], 'Not finished: Build b'],
    [
      "a person's request",
      [builds('a'), { type: 'change-requested', task: 'a', text: 'Use dollars', by: 'bob' }],
      'bob asked for: Use dollars',
    ],
  ])('has %s', (_, story, expected) => {
    expect(seen(body(reportAfter(story)))).toContain(expected);
  });

  test('links to the spec', () => {
    expect(body(reportAfter(builds('a')))).toContain('(https://x.example/specs/a.md)');
  });

  test('does not count a criterion that a command settled as judged only by a model', () => {
    expect(body(reportAfter(builds('a', '', '', judged('a', 'pass', '`test` passes'))))).not.toContain('only a model');
  });

  test.each([
    ['stay in the history', ['a'.repeat(40)], true],
    ['were taken out', [], false],
  ])('names withdrawn work only if its commits %s', (_, anchors, isNamed) => {
    const report = reportAfter([
      { type: 'work-dropped', tasks: ['old'] },
      { type: 'history-merged', anchors },
    ]);
    expect(seen(body(report)).includes('Withdrawn: old')).toBe(isNamed);
  });

  test.each([
    ['is the whole body', 'For {taskId}', /^For demo$/],
    ['may hold the changes', 'Top\n\n{changes}\n\nEnd', /^Top\n.*Built\..*End$/s],
  ])('a template %s', (_, template, expected) => {
    const playbook = { publishing: { body: template, labels: [], draft: true } };
    expect(body(reportAfter(builds('a'), { playbook }))).toMatch(expected);
  });

  test('fits, however much was said', () => {
    const ids = Array.from({ length: 60 }, (_, index) => `t${index}`);
    const run = runOf(
      ids.map((id) => spec(id)),
      ids.map((id) => builds(id, `${'語'.repeat(600)}\n\n${'*'.repeat(600)}x`)),
    );
    expect(Buffer.byteLength(body(stored(run)))).toBeLessThanOrEqual(BODY_BYTES);
  });
});

describe.each([
  ['body', body],
  ['comment', comment],
])("an agent's words in the %s", (_, render) => {
  const words =
    '@bob fixes #1 `@bob #1 [skip ci] GH-2` <img src=x> [a](https://e.example) <!-- baton:end 0 0 --> www.e.example';
  const text = render(
    reportAfter([builds('a', `Summary: ${words}\nAssumptions: ${words}`), asks('b', words), ended('paused')]),
  );

  test('make no mention, reference or marker', () => {
    expect(text).not.toMatch(/@bob|(?<!&)#\d|GH-\d|\[skip ci\]|<!--/);
  });

  test('make no link or image', () => {
    expect(toHtml(text)).not.toMatch(/<img|href="https:\/\/e\.example/);
  });
});

describe('after a merge', () => {
  const report = reportAfter([builds('a'), merged('a'), builds('b'), ended('passed')]);

  test('the title names only what is new', () => {
    expect(report.pull.title).toBe('Baton demo: Build b');
  });

  test('the table and the cost cover only what is new', () => {
    expect(comment(report)).toMatch(/\*\*1 passed\*\* · 1 agent call,/);
  });

  test('the body covers only what is new', () => {
    expect(body(report)).not.toContain('Build a');
  });

  test('a merged task that fails again is shown', () => {
    expect(reportAfter([builds('a'), merged('a'), failed('a')]).tasks).toMatchObject([{ id: 'a' }, { id: 'b' }]);
  });

  test('a spec that is already complete is left out', () => {
    const run = runOf([spec('a', { skip: { reason: 'already complete', satisfies: true } }), spec('b')]);
    expect(stored(run).tasks).toMatchObject([{ id: 'b' }]);
  });
});

describe('the comment', () => {
  test('names a failed check by its command', () => {
    const run = runOf([spec('a', { checks: [{ id: 'criterion-1', cmd: 'npm test' }] })], {
      type: 'task-failed',
      task: 'a',
      reason: 'checks',
      message: 'check criterion-1 exited with 1',
    });
    expect(comment(stored(run))).toContain('<code>npm test</code> exited with 1');
  });

  test('names a spawned task by its title', () => {
    const run = runOf([task('p')], [turn('p'), spawns('p', 'c-17')]);
    run.graph.get('c-17').title = 'Port the parser';
    expect(comment(stored(run))).toContain('| Port the parser<br><sub>c-17</sub> |');
  });

  test("holds a failed task's last attempt", () => {
    const story = [
      turn('a'),
      attempt('a', { answer: 'One case is left.', patch: diff('draft.js') }),
      checksFail('a'),
      failed('a'),
    ];
    expect(comment(reportAfter(story))).toMatch(
      /<summary>a: the last attempt<.*One case is left.*```diff\n.*draft\.js/s,
    );
  });

  test("lists people's requests with their tasks", () => {
    const report = reportAfter({ type: 'change-requested', task: 'b', text: 'Use dollars', by: 'bob' });
    expect(seen(comment(report))).toContain('b · bob asked for: Use dollars');
  });
});

describe('a question', () => {
  const run = runOf([spec('a'), spec('b')], [builds('a'), asks('b'), ended('paused')]);

  test('leads the comment, with how to answer', () => {
    expect(seen(comment(stored(run)))).toMatch(
      /^⏸️ demo has a question\s+❓ The agent of b asks: EUR or USD\?\s+Next: answer/,
    );
  });

  test("leads the terminal's ending, with how to answer", () => {
    expect(renderStatus(run, NO_COLORS)).toMatch(/\n\nb asks: EUR or USD\?\n.*baton review b --revise/s);
  });
});

describe('the next step', () => {
  const git = { branch: 'baton/demo', head: 'work', source: 'source', isDefault: true };
  const pass = [passes('a', 'b'), ended('passed')];
  const outOfBudget: Story = { type: 'run-ended', status: 'paused', reason: 'budget.usd is used up (5 of 5).' };
  const needsPerson = [turn('a'), attempt('a'), checksHold('a'), judged('a', 'needs-person'), waiting('a', 'review')];
  const changedNothing = [turn('a'), attempt('a', { answer: 'It is there already.' }), waiting('a', 'review')];
  const tried = [turn('a'), attempt('a', { answer: 'Nearly.' }), checksFail('a'), failed('a')];

  test.each<[string, Story, RegExp, ReportOptions?, Partial<Report>?]>([
    ['running', turn('a'), /^$/],
    ['running, with a question', asks('a'), /answer by commenting `\/baton revise a <your answer>`\.$/],
    ['passed', pass, /review the changes, and merge\. .*`\/baton revise \[task\]/],
    ['passed, in a job summary', pass, /^$/, { takesCommands: false }],
    ['passed in part', pass, /comment `\/baton run` for the rest\.$/, {}, { isWhole: false }],
    ['passed with no changes', pass, /nothing\. The run has no changes/, {}, { git: { ...git, head: 'source' } }],
    ['passed, but not pushed', pass, /do not merge yet/, { isUnpushed: true }],
    [
      "passed, on the spec's own pull request",
      pass,
      /work in \[pull request 2\]\(u\).*merge this pull request now: the work then follows/,
      { workPull: { number: 2, url: 'u' } },
    ],
    ['failed', [fails('a'), ended('failed')], /failing output below, then push a fix or comment `\/baton retry`\.$/],
    ['failed, after an agent tried', [tried, ended('failed')], /`\/baton retry a <hint>`\.$/],
    ['failed with no output', [failed('a', 'rejected'), ended('failed')], /deal with the cause given here/],
    ['failed, in a job summary', [fails('a'), ended('failed')], /run the workflow again\.$/, { takesCommands: false }],
    [
      'failed, with a question',
      [fails('a'), asks('b'), ended('failed')],
      /^\S+ answer .* Also read the failing output/,
    ],
    ['cancelled', ended('cancelled'), /to go on, comment `\/baton retry`\.$/],
    ['out of time', ended('paused'), /to go on, comment `\/baton retry`\.$/],
    ['out of budget', outOfBudget, /raise the budget, then comment/],
    ['a question', [asks('a'), ended('paused')], /^\S+ answer by commenting `\/baton revise a <your answer>`\.$/],
    [
      'a question, in a job summary',
      [asks('a'), ended('paused')],
      /on the run's pull request\.$/,
      { takesCommands: false },
    ],
    ['a review', [awaitsReview('a'), ended('paused')], /^\S+ read \[specs\/a\.md\].*`\/baton approve`/],
    ['a review beside a question', [awaitsReview('a'), asks('b'), ended('paused')], /`\/baton approve a`/],
    [
      'a criterion for a person',
      [needsPerson, ended('paused')],
      /^\S+ check in \[the work of a\]\(\S+\/files\).*“It looks right”, then comment/,
    ],
    [
      'an agent that changed nothing',
      [changedNothing, ended('paused')],
      /^\S+ read below why the agent of a changed nothing, then/,
    ],
  ])('%s', (_, story, expected, options = {}, changes = {}) => {
    expect(nextStepLine({ ...reportAfter(story), git, ...changes }, { ...ON_PULL, ...options })).toMatch(expected);
  });

  const passing = comment({ ...reportAfter(pass), git });
  const after = (markdown: string, ...states: HoldoutLine['state'][]) =>
    states.reduce((text, state) => withHoldoutHeadline(text, { state, commit: 'abc', description: '' }), markdown);

  test.each<[HoldoutLine['state'], RegExp]>([
    ['pending', /^### ✅ demo passed\n.*merge once the holdout scenarios have passed/s],
    ['failure', /^### ❌ demo passed its checks, but failed the holdout scenarios\n.*\*\*Next:\*\* do not merge\./s],
    ['error', /^### ❌ .* could not be run\n.*\*\*Next:\*\* do not merge yet\./s],
  ])("a holdout's %s", (state, expected) => {
    expect(after(passing, 'pending', state)).toMatch(expected);
  });

  test('a holdout that passes at last leaves the report as it was', () => {
    expect(after(passing, 'pending', 'failure', 'error', 'success')).toBe(passing);
  });

  test('a holdout does not change the headline of a run that has failed', () => {
    const failing = comment(reportAfter([fails('a'), ended('failed')]));
    expect(after(failing, 'failure')).toBe(failing);
  });
});
