import { expect, test } from 'vitest';
import { workPrompt } from '../../src/agents/task-prompts.js';
import { verifierPrompt } from '../../src/agents/verifier.js';
import type { Incident } from '../../src/core/journal/events.js';
import {
  AGENT,
  attempt,
  checksFail,
  passed,
  type RunOptions,
  runOf,
  type Story,
  type TaskOptions,
  task,
  turn,
} from '../core/run-builder.js';

interface Given extends RunOptions {
  options?: TaskOptions;
  story?: Story;
  feedback?: string;
}

function promptOf({ options, story, feedback = '', ...rest }: Given): string {
  const run = runOf(
    [task('before', { body: AGENT }), task('a', { body: AGENT, needs: ['before'], ...options })],
    story,
    rest,
  );
  return workPrompt(run, run.graph.get('a'), { feedback, materials: [], protect: [], knowledge: '' });
}

const verify = { criteria: ['It rounds'], rubrics: [], ai: [] };
const SPEC: Given = { options: { verify } };
const RETRY: Given = {
  story: [turn('a'), attempt('a', { answer: 'Assumptions: Euros' }), checksFail('a')],
  feedback: 'It broke',
};
const FIX: Given = { request: { incident: {} as Incident } };
const DRAFT: Given = { request: { draft: { name: 'x', goal: '', guide: '' } } };
const SCORE: Given = { options: { score: { cmd: 'n', direction: 'max', waves: 5, plateau: 2, candidates: 1 } } };
const SEED: Given = { options: { spawning: { apply: 'auto', listed: [], seed: true } } };
const earlierWork = [
  turn('before'),
  attempt('before', { answer: 'Log.\nSummary: Added units.', patch: 'diff --git a/u.js b/u.js\n' }),
  passed('before'),
];

test.each<[string, Given, RegExp]>([
  ['to read first', {}, /Read the files .* before you change any/],
  ['to run the checks, and weaken none', {}, /Run the checks.*Never weaken a test or special-case a check/],
  ['of the verifier, and to test each criterion', SPEC, /verifier will judge each criterion.*Add a test for each/],
  ['what earlier tasks changed', { story: earlierWork }, /- before, changed u\.js, said "Added units\."/],
  ['how many attempts are left', {}, /Attempts left after this one: 1\./],
  ['when an attempt is its last', RETRY, /This is the last attempt\./],
  ['what failed, before the rules', RETRY, /## FEEDBACK.*It broke.*## Rules/s],
  ['what it assumed before', RETRY, /still hold:\n- Euros/],
  ["a person's request", { story: { type: 'change-requested', task: 'a', text: 'Use dollars' } }, /Use dollars/],
  ['how to ask', {}, /a line that begins with "BLOCKED:"/],
  ['how to end', {}, /^Summary: .*\nAssumptions: .*\nLearnt: /m],
])('a worker is told %s', (_, given, expected) => {
  expect(promptOf(given)).toMatch(expected);
});

test.each<[string, Given, RegExp]>([
  ['a task with no criteria, of a verifier or new tests', {}, /verifier|Add a test/],
  ['a task with no checks, to run them', { options: { checks: [] } }, /Run the checks/],
  ['a fix for CI, to ask or to write notes', FIX, /BLOCKED|Summary:/],
  ['a draft, to ask or to write notes', DRAFT, /BLOCKED|Summary:/],
  ['a scored task, of questions or attempts', SCORE, /BLOCKED|attempt/i],
  ['a seed, to end with anything but its commands', SEED, /End with/],
  ['an agent that echoes it, a question', {}, /^\W*BLOCKED:/m],
  ['its title twice', { options: { body: { kind: 'agent', prompt: '# a\n\nText' } } }, /^# a$.*^# a$/ms],
])('the prompt does not tell %s', (_, given, unwanted) => {
  expect(promptOf(given)).not.toMatch(unwanted);
});

test("Baton's own part of a spec's prompt is short", () => {
  expect(promptOf(SPEC).split(/\s+/).length).toBeLessThan(250);
});

test.each([
  ['whether new tests prove anything', /only if it would fail without the change/],
  ['that a request wins over the spec', /It wins where they differ.*Use dollars/s],
])('the verifier is told %s', (_, expected) => {
  expect(verifierPrompt(task('a', { verify }), '', [{ text: 'Use dollars', position: 1 }])).toMatch(expected);
});
