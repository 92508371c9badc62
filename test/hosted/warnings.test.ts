import { expect, test } from 'vitest';
import { inRounds, onGitHub } from '../support/actions.js';
import { prompt, script } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { hostedRepository } from '../support/repository.js';

test('the commit status of an empty pass says that no work was done', async () => {
  const repo = await hostedRepository();
  await repo.pushPlaybook({ tasks: { a: prompt('Add a function.', { check: 'true' }) } });
  expect(repo.status('main')).toMatchObject({
    state: 'success',
    description: 'The playbook passed, but no work was done; see tasks.always: 1 passed',
  });
});

test('a missing secret stops the first work job before its setup', async () => {
  const project = Project.of({
    tasks: { '01-slow': script('true'), '02-write': prompt('Write it.', { outputs: ['out.md'] }) },
    files: {
      '.converge/project.yaml': 'ai: {provider: qwen}',
      '.github/baton.yml': 'setup: [echo prepared >> "$OUTSIDE/tally"]',
    },
  });
  const hosted = await onGitHub(project, inRounds(1, { plan: { 'per-job': 'task' } }));
  const run = await hosted.run({ env: { DASHSCOPE_API_KEY: '' } });
  expect(hosted.summary(run)).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('Set DASHSCOPE_API_KEY'),
  });
  expect(project.tally).toEqual([]);
});
