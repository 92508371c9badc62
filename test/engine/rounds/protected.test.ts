import { expect, test } from 'vitest';
import { inRounds, onGitHub } from '../../support/actions.js';
import { prompt } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

test('the plan enforces protected paths again on what a job hands it', async () => {
  // The hook runs after the job's own guard, as a process that the agent had left behind could.
  const hooks = [{ on: 'task:complete', fn: { shell: 'echo true > tests/a.sh' } }];
  const files = { '.github/baton.yml': 'protect: [tests/**]', 'tests/a.sh': 'test -f src/fix', 'src/keep': '' };
  const project = Project.of({
    settings: { hooks },
    tasks: { a: prompt('Fix it', { check: 'sh tests/a.sh' }) },
    files,
  });
  const hosted = await onGitHub(project, inRounds(1, { work: { 'agent-command': 'touch src/fix' } }));
  expect(hosted.summary(await hosted.run())).toMatchObject({
    status: 'failed',
    task: { a: { note: expect.stringContaining('protected files in a job where an agent ran: tests/a.sh') } },
  });
  expect(await hosted.github.repository.head('baton/default')).toBeUndefined();
});
