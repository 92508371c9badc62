import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KNOWLEDGE } from '../../../src/features/lessons/lesson.js';
import { prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { specAgent } from '../../support/specs.js';

test.each([
  ['passes at once', 'touch a.txt', ['work a']],
  ['fails first', 'if grep -q FEEDBACK "$prompt"; then touch a.txt; fi', ['work a', 'work a']],
])('what an agent that %s has learnt becomes a lesson, with no call of its own', async (_, work, calls) => {
  const tasks = { a: prompt('Write it.', { check: 'test -f a.txt' }) };
  const project = Project.of({ tasks, files: { '.github/baton.yml': 'knowledge: true' } });
  await project.run('--agent-command', specAgent(`${work}; echo 'Learnt: Prices are in cents'`));
  const [name] = readdirSync(project.path(KNOWLEDGE));
  expect(project.read(`${KNOWLEDGE}/${name}`)).toContain('# Prices are in cents');
  expect(project.tally).toEqual(calls);
});
