import { expect, test } from 'vitest';
import type { Score } from '../../../src/playbook/model.js';
import { AGENT, type RunOptions, runOf, type TaskOptions, task } from '../run-builder.js';

const score: Score = { cmd: 'measure', direction: 'max', waves: 3, plateau: 2, candidates: 1 };

function fingerprint(edit?: TaskOptions, options?: RunOptions): string {
  const definition = task('a', { score, vars: { x: '1', y: '2' }, ...edit });
  return runOf([definition], [], options).fingerprint(definition);
}

test('a fingerprint is the one that released versions stored', () => {
  expect(fingerprint()).toBe('123d483d4dd3c26d7b396a2b9390d21a');
});

test.each<[title: string, edit: TaskOptions, options?: RunOptions]>([
  ['its body', { body: AGENT }],
  ['its inputs', { inputs: ['in.txt'] }],
  ['its outputs', { outputs: [{ path: 'out.txt', deleted: false }] }],
  ["a check's command", { checks: [{ id: 'test', cmd: 'other' }] }],
  ['its vars', { vars: { x: '2', y: '2' } }],
  ['its criteria', { verify: { criteria: ['tidy'], rubrics: [], ai: [] } }],
  ["its score's target", { score: { ...score, target: 9 } }],
  ['a script that it names', {}, { playbook: { supportDigests: new Map([['a', 'edited']]) } }],
  ['whether it is stubbed', {}, { request: { stub: true } }],
])("a task's fingerprint changes with %s", (_, edit, options) => {
  expect(fingerprint(edit, options)).not.toBe(fingerprint());
});

test.each<[title: string, edit: TaskOptions]>([
  ['its title', { title: 'New' }],
  ['its edges', { needs: ['b'] }],
  ['its model', { ai: [{ model: 'large' }] }],
  ['its time limit', { timeoutMs: 1 }],
  ["a check's id", { checks: [{ id: 'renamed', cmd: 'test' }] }],
  ['the order of its vars', { vars: { y: '2', x: '1' } }],
  ["its score's number of waves", { score: { ...score, waves: 9 } }],
  ['the fields that features set', { mustRunOnce: true, mayChange: ['test/a.js'] }],
])("a task's fingerprint does not change with %s", (_, edit) => {
  expect(fingerprint(edit)).toBe(fingerprint());
});
