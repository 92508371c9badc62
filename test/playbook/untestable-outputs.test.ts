import { expect, test } from 'vitest';
import { hasContract } from '../../src/core/schedule/task-traits.js';
import { readOutput } from '../../src/playbook/read-task.js';
import { task } from '../core/run-builder.js';
import { problems } from '../support/loading.js';
import { prompt, script, scriptedAgent } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const isContract = (output: string) => hasContract(task('a', { checks: [], outputs: [readOutput(output)] }));

test.each([
  '{{nmae}}.md',
  '{{nmae}}.md (deleted)',
  '.',
  '..',
  '../..',
  '/',
  '*',
  '**',
  '**/*',
  '*.*',
  '.git',
  '.converge',
])('the output %s is no contract', (output) => expect(isContract(output)).toBe(false));

test.each([
  'a.md',
  'src',
  '*.md',
  'out/**',
  '**/index.js',
  '../out',
  '.github',
  '.converge/artifacts/a',
  '* (deleted)',
])('the output %s is a contract', (output) => expect(isContract(output)).toBe(true));

const withOutput = (output: string, front = {}) => prompt('Work.', { outputs: [output], ...front });
const NAME = { variables: { name: 'ada' } };
const REQUIRED = { inputs: { name: { required: true } } };

test.each([
  ['a mistyped var', { settings: NAME, tasks: { a: withOutput('{{nmae}}.md') } }, 'Did you mean "name"?'],
  ['a mistyped input', { settings: REQUIRED, tasks: { a: withOutput('{{nmae}}.md') } }, 'Did you mean "name"?'],
  ['an unknown var', { tasks: { a: withOutput('{{other}}.md') } }, 'Give that var a value.'],
  ['the project', { tasks: { a: withOutput('./') } }, 'The output . is there in any project'],
  [
    'an empty var',
    { settings: { variables: { to: '' } }, tasks: { a: withOutput('{{to}}') } },
    'is there in any project',
  ],
  [
    "a template's mistyped var",
    { tasks: { a: script('') }, templates: { t: withOutput('{{page}}/{{fiel}}', { vars: ['page', 'file'] }) } },
    'Did you mean "file"?',
  ],
])('validation warns of an output that is %s', (_, sketch, expected) => {
  expect(problems(sketch)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  ['a required input', { settings: REQUIRED, tasks: { a: withOutput('{{name}}.md') } }],
  ['a spawn', { tasks: { a: script('') }, templates: { t: withOutput('{{anything}}/{{taskId}}') } }],
  [
    'the playbook',
    { settings: NAME, tasks: { a: script('') }, templates: { t: withOutput('{{name}}', { vars: ['x'] }) } },
  ],
])('validation does not warn of a placeholder that %s will fill', (_, sketch) => {
  expect(problems(sketch)).toEqual([]);
});

test('a spawned task with a mistyped placeholder in its only output gets its agent, and a warning', async () => {
  const project = Project.of({
    tasks: { a: prompt('', { spawns: [{ id: 'child', template: 'page', vars: { name: 'ada' } }] }) },
    templates: { page: withOutput('{{nmae}}.md') },
  });
  const { warnings } = await project.run('--agent-command', scriptedAgent({}));
  expect(project.tally).toEqual(['child']);
  expect(warnings).toEqual([expect.stringContaining('Did you mean "name"?')]);
});
