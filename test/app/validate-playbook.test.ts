import { expect, test } from 'vitest';
import { playbookErrors } from '../../app/validate-playbook.js';
import { emptyProject, policyOf } from '../github/fixtures.js';
import { DIR, playbook, writes } from '../support/playbooks.js';

const tasks = { a: writes('a') };
const error = (words: string) => [{ message: expect.stringContaining(words) }];

test.each<[string, Record<string, string | Buffer>, object[] | undefined]>([
  ['no error in a valid playbook', playbook({ tasks }), []],
  ['no playbook in a folder without playbook.yml', { [`${DIR}/notes.md`]: '' }, undefined],
  ['a task that is missing from the playbook', playbook({ settings: { tasks: ['a', 'b'] }, tasks }), error('tasks/b')],
  [
    'a reference to no task, whatever its name',
    playbook({ tasks: { a: writes('a', { depends_on: ['x/y'] }) } }),
    error('x/y'),
  ],
  [
    'no error in a playbook whose task lies outside what was downloaded',
    playbook({
      settings: { tasks: [{ id: 'shared', file: '../../../shared/TASK.md' }, 'a'] },
      tasks: { a: writes('a', { depends_on: ['shared'] }) },
      files: { 'shared/TASK.md': writes('shared') },
    }),
    [],
  ],
  ['no error in a playbook directly in the playbooks folder', { '.converge/playbooks/playbook.yml': '' }, []],
])('the app finds %s', async (_, files, errors) => {
  const { owner, repo } = await emptyProject();
  const found = await playbookErrors(repo, owner.push(files), '.', 'default', policyOf());
  expect({ found }).toMatchObject({ found: errors });
});
