import { expect, test } from 'vitest';
import { Guard } from '../../src/workspace/guard.js';
import { Project } from '../support/project.js';

test.each([
  ['changed', 'tests/a', (project) => project.write({ 'tests/a': 'tampered' })],
  ['added', 'tests/b', (project) => project.write({ 'tests/b': 'tampered' })],
  ['deleted', 'tests/a', (project) => project.remove('tests/a')],
])('a protected file that is %s just as another task starts is not taken for the original', (how, file, tamper) => {
  const project = new Project({ 'tests/a': 'original' });
  const guard = new Guard(project.root, project.outside);
  const stop = guard.watch({ patterns: ['tests/**'], exempt: [] });
  guard.watch({
    patterns: [],
    // This is read after the guard has looked for changes, and before it takes its next baseline.
    get exempt() {
      tamper(project);
      return [];
    },
  });
  expect([stop(), project.read('tests/a'), project.has('tests/b')]).toEqual([[{ file, how }], 'original', false]);
});

test('a folder that only one of two tasks has searched is not taken for added or deleted', () => {
  const project = new Project({ 'node_modules/a/AGENTS.md': '' });
  const guard = new Guard(project.root, project.outside);
  const stop = guard.watch({ patterns: ['**/AGENTS.md'], exempt: [] });
  const stopOther = guard.watch({ patterns: ['node_modules/.bin/a'], exempt: [] });
  expect([stopOther(), stop(), project.has('node_modules/a/AGENTS.md')]).toEqual([[], [], true]);
});
