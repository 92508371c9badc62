import { expect, test } from 'vitest';
import { readsAny, readsOf } from '../../../src/core/schedule/task-inputs.js';
import { type TaskOptions, task } from '../run-builder.js';

const running = (script: string): TaskOptions => ({ body: { kind: 'shell', script } });
const checking = (cmd: string): TaskOptions => ({ checks: [{ id: 'test', cmd }] });

test.each<[title: string, definition: TaskOptions, files: string[]]>([
  ['its inputs', { inputs: ['src/**'] }, ['src/**']],
  ['a file that its body gives to an interpreter', running('python3 tools/gen.py'), ['tools/gen.py']],
  ['a file that its body executes', running('cd . && ./gen.sh'), ['gen.sh']],
  ['a file in scripts/ that a check names', checking('sh ./scripts/check.sh'), ['scripts/check.sh']],
  ['no other file that a check runs', checking('node app.js'), []],
  ['no script that it outputs', { ...running('sh scripts/a.sh'), outputs: [{ path: 'scripts', deleted: false }] }, []],
  ['no script that a prompt names', { body: { kind: 'agent', prompt: 'Edit scripts/a.sh' } }, []],
])('a task reads %s', (_, definition, files) => {
  expect(readsOf(task('a', definition))).toEqual(files);
});

test.each([
  ['web/src/a.js', true],
  ['src/a.js', false],
])('a task of the project web/ that reads src/** reads %s: %s', (file, expected) => {
  expect(readsAny(task('a', { inputs: ['src/**'] }), 'web', [file])).toBe(expected);
});
