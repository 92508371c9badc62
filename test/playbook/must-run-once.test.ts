import { expect, test } from 'vitest';
import { fingerprintOf } from '../../src/core/schedule/fingerprint.js';
import { renderChild } from '../../src/core/schedule/spawned.js';
import { withTasksAlways } from '../../src/playbook/must-run-once.js';
import { AGENT, playbookOf, task } from '../core/run-builder.js';

const ALWAYS = withTasksAlways(playbookOf([]));

function spawned(text: string, playbook = ALWAYS) {
  const request = { id: 'child', template: 'child.md', source: { text }, vars: {}, inherited: {}, wave: 0, after: [] };
  return renderChild(playbook, { request, parent: 'parent', askedIn: 1 });
}

test.each([
  ['a prompt', 'Work.', true],
  ['a prompt that opts out', '---\nbaton: {always: false}\n---\nWork.', false],
  ['a script', '---\npassthrough: true\n---\n```sh\nwork\n```', undefined],
  ['a scored task', '---\nbaton: {score: {cmd: measure, direction: max}}\n---\nWork.', undefined],
  ['a task with no body', '---\nchecks: [{id: a, cmd: a}]\n---\n', undefined],
])('under tasks.always, mustRunOnce of %s', (_, text, expected) => {
  expect(spawned(text).mustRunOnce).toBe(expected);
});

test('without tasks.always, a prompt is left to its checks', () => {
  expect(spawned('Work.', playbookOf([])).mustRunOnce).toBeUndefined();
});

test('tasks.always reaches a static task, and leaves its fingerprint as it was', () => {
  const before = playbookOf([task('a', { body: AGENT })]);
  const after = withTasksAlways(before);
  expect(after.tasks[0].mustRunOnce).toBe(true);
  expect(fingerprintOf(after, after.tasks[0], false)).toBe(fingerprintOf(before, before.tasks[0], false));
});
