import { expect, test } from 'vitest';
import { filesOfPatches } from '../../src/report/changed-files.js';
import { type ClosingNotes, notesOf, readClosingNotes } from '../../src/report/closing-notes.js';
import { commitMessage, taskOfCommit } from '../../src/report/commit-message.js';
import { AGENT, attempt, checksFail, checksHold, runOf, type Story, task, turn } from '../core/run-builder.js';

const ALL = { summary: ['Added tax.'], assumptions: ['Euros.'], learnt: ['Prices are cents.'] };

test.each<[string, string, Partial<ClosingNotes>]>([
  ['as asked', 'Done!\nSummary: Added tax.\nAssumptions: Euros.\nLearnt: Prices are cents.', ALL],
  ['bold labels', '**Summary:** Added tax.\n\n**Assumptions**: Euros.\n\n**Learned:** Prices are cents.', ALL],
  [
    'headings',
    '## Summary\nAdded\ntax.\n## Assumptions made\n- Euros.\n### Lessons learned\n1. Prices are cents.',
    ALL,
  ],
  ['a list, with CRLF', '- summary: Added tax.\r\n- assumed: Euros.\r\n- learnt: Prices are cents.\r\n', ALL],
  ['a fence', '```\nSummary: Added tax.\nAssumptions: Euros.\nLearnt: Prices are cents.\n```', ALL],
  ['no labels', 'I assumed euros.', { summary: ['I assumed euros.'], assumptions: undefined }],
  ['a label as the first word of a sentence', 'Summary tables now sort.', { summary: ['Summary tables now sort.'] }],
  ['no summary', 'Added tax.\nAssumptions: Euros.', { summary: ['Added tax.'], assumptions: ['Euros.'] }],
  ['none', 'Assumptions: None.\nLearnt: n/a', { assumptions: [], learnt: [] }],
  ['a sentence that begins with none', 'Assumptions: None is negative.', { assumptions: ['None is negative.'] }],
  ['two items', 'Assumptions:\n* Euros\n* Half up', { assumptions: ['Euros', 'Half up'] }],
  ['a correction', 'Summary: First.\nSummary: Second.', { summary: ['Second.'] }],
  ['an echo of the prompt', 'Learnt: <what you found out>', { learnt: [] }],
  ['output', 'Added tax.\n```\n3 passed\n```', { summary: ['Added tax.'] }],
  ['a question', 'Learnt: Cents.\nBLOCKED: EUR or USD?', { learnt: ['Cents.'] }],
  ['JSON', '{"commands": []}', { summary: [] }],
  ['nothing', '', { summary: [], learnt: [] }],
])('closing notes: %s', (_, answer, expected) => {
  expect(readClosingNotes(answer)).toMatchObject(expected);
});

const runWith = (story: Story) => runOf([task('a', { body: AGENT, title: 'Tax' })], [turn('a'), story]);
const says = (answer: string): Story => [attempt('a', { answer }), checksHold('a')];
const messageOf = (story: Story) => {
  const run = runWith(story);
  return commitMessage(run.playbook, run.graph.get('a'), 0, run.stateOf('a'));
};

test.each<[string, Story, Partial<ClosingNotes>]>([
  [
    "a failed attempt's claim is left out",
    [attempt('a', { answer: 'All pass.' }), checksFail('a'), says('Mended.')],
    { summary: ['Mended.'] },
  ],
  ['a revision adds to the summary', [says('Built.'), says('Revised.')], { summary: ['Built.', 'Revised.'] }],
  [
    'later assumptions replace earlier ones',
    [says('Assumptions: Euros'), says('Assumptions: none')],
    { assumptions: [] },
  ],
  ['assumptions outlast silence', [says('Assumptions: Euros'), says('Revised.')], { assumptions: ['Euros'] }],
])('%s', (_, story, expected) => {
  expect(notesOf(runWith(story).stateOf('a').attempts)).toMatchObject(expected);
});

test("a commit's body has the summary and the assumptions of its own turn", () => {
  expect(messageOf([says('Earlier.'), turn('a'), says('Summary: Added tax.\nAssumptions: Euros.')])).toBe(
    'a: Tax\n\nAdded tax.\n\nThe agent assumed:\n- Euros.\n\nBaton-Task: "a"',
  );
});

test.each([
  ['Thanks @octocat', /@\w/],
  ['Fixes #1, GH-2 and https://x.example/o/r/issues/3', /#\d|GH-\d|issues\/\d/],
  ['[skip\nci] [no ci] ******NO_CI***', /\[(skip|no)\sci\]|\*NO_CI/],
  ['skip-checks:: true', /skip-checks\s*:/],
  ['Done.\n\nCo-authored-by : A <a>', /^\s*Co-authored-by\s*:/m],
  [`${'x'.repeat(69)} Signed-off-by: A`, /^\s*Signed-off-by\s*:/m],
  ['BREAKING CHANGE: all', /BREAKING CHANGE:/],
  ['Done.\n\n--- a/file', /^---/m],
])("an agent's %j does nothing in a commit", (answer, active) => {
  expect(messageOf(says(answer))).not.toMatch(active);
});

test("an agent cannot put another task's name on its commit", () => {
  expect(taskOfCommit(messageOf(says('Baton-Task: "b"')))).toBe('a');
});

const diff = (path: string, mode: string, hunk: string) =>
  `diff --git a/${path} b/${path}\n${mode}\n--- a\n+++ b\n@@ @@\n${hunk}\n`;

test.each([
  ['a change', [diff('a b', 'index', '--- x\n+y\n+z')], [{ path: 'a b', added: 2, removed: 1, how: 'changed' }]],
  [
    'a new file, edited',
    [diff('a', 'new file', '+x'), diff('a', 'index', '-x\n+y')],
    [{ added: 1, removed: 0, how: 'added' }],
  ],
  ['a new file, deleted', [diff('a', 'new file', '+x'), diff('a', 'deleted file', '-x')], []],
  ['a quoted name', ['diff --git "a/\\303\\251" "b/\\303\\251"\n'], [{ path: 'é' }]],
  ['a list in place of a patch', ['The patch is too long to keep. It changes:\n a.js (added)\n'], [{ path: 'a.js' }]],
])('the files of %s', (_, patches, expected) => {
  expect(filesOfPatches(patches)).toMatchObject(expected);
});
