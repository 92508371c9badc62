import { expect, test } from 'vitest';
import { inRounds, jobsOf, lastPlan, oneJob, onGitHub } from '../../support/actions.js';
import { BLOCK_ONCE, script, writes } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

const chain = (more = {}) =>
  Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: writes('a'), ...more, b: script(`${BLOCK_ONCE}; cp a b`, { outputs: ['b'] }), c: writes('c') },
  });

async function whenBlocked(handle, id) {
  const job = await handle.job(id);
  await job.logged(/\| blocked/);
  return job;
}

test('a work job that vanishes costs only its task in hand, and none of its attempts', async () => {
  const project = chain();
  const hosted = await onGitHub(project, inRounds(2));
  const handle = hosted.start();
  (await whenBlocked(handle, 'work-1')).vanish();
  expect(lastPlan(await handle.finished).outputs.status).toBe('passed');
  expect(project.tally).toEqual(['a', 'b', 'b', 'c']);
});

test('the post step saves what a killed step had not yet uploaded', async () => {
  const project = chain(Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`a${index}`, script('true')])));
  const hosted = await onGitHub(project, inRounds(2));
  const handle = hosted.start();
  (await whenBlocked(handle, 'work-1')).killStep();
  expect(lastPlan(await handle.finished).outputs.status).toBe('passed');
  expect(project.tally.filter((id, index, all) => all.indexOf(id) !== index)).toEqual(['b']);
});

test('a task whose job is lost every time fails in the end', async () => {
  const project = Project.of({ tasks: { a: writes('a') }, files: { '.github/baton.yml': 'limits: {lost-jobs: 2}' } });
  const hosted = await onGitHub(project, inRounds(3));
  const run = await hosted.run({ beforeJob: (job) => job.matrix && job.vanish() });
  expect(hosted.summary(run)).toMatchObject({
    status: 'failed',
    tasks: [{ note: expect.stringContaining('lost 2 times') }],
  });
});

test('cancelling saves what is finished, and another workflow run goes on from it', async () => {
  const project = chain();
  const hosted = await onGitHub(project, inRounds(2));
  const handle = hosted.start();
  await whenBlocked(handle, 'work-1');
  handle.cancel();
  const cancelled = await handle.finished;
  expect(cancelled.conclusion).toBe('cancelled');

  expect((await hosted.resume(jobsOf(cancelled, 'plan-1')[0].outputs.journal)).conclusion).toBe('success');
  expect(project.tally).toEqual(['a', 'b', 'b', 'c']);
  expect(await hosted.published('b')).toBe('done');
});

test.each([
  ['cancelled', (handle) => handle.cancel()],
  ['killed', (_, job) => job.killStep()],
])('a one-job run that is %s can be resumed with its work', async (_, stop) => {
  const project = chain();
  const hosted = await onGitHub(project, oneJob({ publish: 'branch' }));
  const handle = hosted.start();
  stop(handle, await whenBlocked(handle, 'run'));
  const [, journal] = /journal: ([\w-]+)/.exec((await handle.finished).jobs[0].summary);

  expect((await hosted.resume(journal)).conclusion).toBe('success');
  expect(project.tally).toEqual(['a', 'b', 'b', 'c']);
  expect(await hosted.published('a')).toBe('done');
});
