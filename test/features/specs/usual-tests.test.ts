import { expect, test } from 'vitest';
import { fingerprintOf } from '../../../src/core/schedule/fingerprint.js';
import { loadSpecs } from '../../../src/features/specs/load.js';
import { Project } from '../../support/project.js';
import { spec } from '../../support/specs.js';

const MANIFEST = { 'package.json': '{"scripts": {"test": "node --test"}}' };
const PROSE = spec('', ['`make lint` passes']);

function compile(text: string, checks: string[] = [], files: Record<string, string> = MANIFEST) {
  const { root } = new Project({ ...files, 'specs/a.md': text });
  const { playbook } = loadSpecs({ root, name: './specs', checks });
  const [task] = playbook.tasks;
  return { commands: task.checks.map(({ cmd }) => cmd), fingerprint: fingerprintOf(playbook, task, false) };
}

test.each([
  ['a command in its prose', PROSE, [], ['make lint', 'npm test']],
  ['the usual command in its prose', spec('', ['`npm test` passes']), [], ['npm test']],
  ['checks in its front matter', `---\nchecks: [make docs]\n---\n${PROSE}`, [], ['make docs', 'make lint']],
  ['an empty list in its front matter', `---\nchecks: []\n---\n${PROSE}`, [], ['make lint']],
  ['checks in the policy', PROSE, ['make all'], ['make lint', 'make all']],
])('the checks of a spec with %s', (_, text, common, expected) => {
  expect(compile(text, common).commands).toEqual(expected);
});

test('the added command is no part of the fingerprint, so a spec that passed without it is not built again', () => {
  expect(compile(PROSE).fingerprint).toBe(compile(PROSE, [], {}).fingerprint);
});
