import { expect, test } from 'vitest';
import { oneJob, onGitHub } from '../../support/actions.js';
import { script } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

async function inOneJob(sketch) {
  const hosted = await onGitHub(Project.of(sketch), oneJob({ publish: 'branch' }));
  const summary = hosted.summary(await hosted.run());
  const changed = () => hosted.github.repository.git('diff', '--name-only', 'main', 'baton/default');
  return { ...summary, changed };
}

test('"mode: run" publishes nothing that setup, checks or the gate wrote, and names what it leaves behind', async () => {
  const { task, changed } = await inOneJob({
    settings: { checks: [{ id: 'all', cmd: 'echo gate | tee tidy > gate-report' }] },
    tasks: {
      a: script('touch a; git clone -q . work', { check: 'test -f a && echo tidy | tee tidy > report' }),
      b: script('test ! -s tidy && echo b >> settings'),
    },
    files: { tidy: '', '.github/baton.yml': 'setup: [touch settings]' },
  });
  expect(task).toMatchObject({ a: { leftBehind: ['work/'] }, b: { status: 'passed', leftBehind: ['settings'] } });
  expect((await changed()).trim()).toBe('a');
});

test('"mode: run" fails a script that leaves a file over the size limit', async () => {
  const { task } = await inOneJob({ tasks: { a: script('truncate -s 101M big') } });
  expect(task.a).toMatchObject({ status: 'failed', note: expect.stringContaining('big is over 100 MiB') });
});
