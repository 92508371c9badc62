import { expect, test } from 'vitest';
import { parsePolicy } from '../../src/policy/policy.js';
import { Project } from '../support/project.js';

const read = (text: string) => parsePolicy(Buffer.from(text)).policy.tasks.always;

test.each([
  ['', false],
  ['tasks:', false],
  ['tasks: {always: true}', true],
  ['tasks:\r\n  always: yes\r\n', true],
])('tasks.always in the policy %j is %s', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test('a key that is written with a dot gets the way to nest it', () => {
  expect(() => read('tasks.always: true')).toThrow('Write "tasks:", and "always" indented on the next line.');
});

test('doctor recommends the key', async () => {
  expect((await new Project().baton('doctor')).stdout).toContain('Add "tasks: {always: true}" to .github/baton.yml');
});

test('init writes the key', async () => {
  const project = new Project({ 'README.md': '' }).commit();
  await project.baton('init', '--yes', '--action', 'acme/baton@v1');
  expect(read(project.read('.github/baton.yml'))).toBe(true);
});
