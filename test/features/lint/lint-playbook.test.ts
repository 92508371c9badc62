import { expect, test } from 'vitest';
import { lintPlaybook } from '../../../src/features/lint/lint-playbook.js';
import { load } from '../../support/loading.js';
import { PARALLEL, prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

const weaknesses = (sketch) => lintPlaybook(load(sketch), (path) => path === 'there').map(({ message }) => message);
const checked = (front) => prompt('x', { check: 'make', ...front });

test.each([
  'true',
  'echo ok',
  'make || true',
  'make && echo ok || echo failed',
  'make; exit 0',
  'make 2>&1 | tee log',
  'make\necho done\n',
  'test -n done',
  'set -e; make || true # for now',
  'pnpm exec vitest || echo "failed; see log" >&2',
  'make | tee "$LOG"',
])('the check %j cannot fail', (check) =>
  expect(weaknesses({ tasks: { a: checked({ check }) } })).toEqual([expect.stringContaining('cannot fail')]),
);

test.each([
  'make && echo ok',
  'make || { echo no; exit 1; }',
  'set -o pipefail; make | tee log',
  'echo 1 | grep 1',
  'test $(ls | wc -l) = 1',
  'test -f a',
  'make &&\necho ok',
  'test -n "$X"',
  'set -e\nmake\necho ok',
])('the check %j can', (check) => expect(weaknesses({ tasks: { a: checked({ check }) } })).toEqual([]));

test('an input must be there, or be the output of a task or a template', () => {
  const tasks = { a: checked({ outputs: ['made'] }), b: checked({ inputs: ['there', 'made', 'pages/x.md', 'lost'] }) };
  expect(weaknesses({ tasks, templates: { t: checked({ outputs: ['pages/{{name}}.md'] }) } })).toEqual([
    expect.stringContaining('The input lost'),
  ]);
});

test('tasks may share an output only if one waits for the other', () => {
  const tasks = { a: checked({ outputs: ['x'] }), b: checked({ outputs: ['x'] }) };
  expect(weaknesses({ tasks })).toEqual([]);
  expect(weaknesses({ tasks, settings: PARALLEL })).toEqual(['a and b both output x, and may run at the same time.']);
});

test('validate warns of an output with no check, at its line, and still passes', async () => {
  const { code, stderr } = await Project.of({ tasks: { a: prompt('x', { title: 'A', outputs: ['x'] }) } }).baton(
    'validate',
  );
  expect(stderr).toContain('a/TASK.md:3: warning: a has no check');
  expect(code).toBe(0);
});
