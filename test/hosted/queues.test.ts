import { expect, test } from 'vitest';
import { script } from '../support/playbooks.js';
import { hostedRepository, summaryOf } from '../support/repository.js';

const WAITS = 'echo waiting; until [ -f "$OUTSIDE/go" ]; do sleep 0.1; done';
const task = (playbook: string, id: string, body = 'true') => ({
  [`.converge/playbooks/${playbook}/playbook.yml`]: `name: ${playbook}`,
  [`.converge/playbooks/${playbook}/tasks/${id}/TASK.md`]: script(body),
});

test('while a run is at work, another playbook goes ahead, and a second start of the run waits', async () => {
  const repo = await hostedRepository();
  const { github, owner } = repo;
  owner.push(task('slow', 'a', WAITS));
  await (await github.runs[0].job('baton / work-1 (1.1-a)')).logged(/\| waiting/);

  owner.push(task('quick', 'q'));
  await github.runs[1].finished;
  owner.push(task('slow', 'b'));
  expect(summaryOf(await github.runs[2].finished)).toContain('queued behind it');
  expect(repo.project.tally).toEqual(['a', 'q']);

  repo.project.write({ '../outside/go': '' });
  await repo.settle();
  expect(repo.project.tally).toEqual(['a', 'q', 'b']);
});
