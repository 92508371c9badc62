import { expect, test } from 'vitest';
import { inRounds, jobsOf, onGitHub } from '../support/actions.js';
import { PARALLEL, script } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const edited = (change) => (artifacts, artifact) => {
  const files = artifacts.read(artifact);
  const result = JSON.parse(files['result.json'].toString());
  artifacts.replace(artifact, { ...files, 'result.json': JSON.stringify(change(result)) });
};
const withText = (from, to) => edited((result) => JSON.parse(JSON.stringify(result).replaceAll(from, to)));

test.each([
  ['whose bytes are damaged', (artifacts, artifact) => artifacts.corrupt(artifact), 'its digest does not match'],
  [
    'that is not JSON',
    (artifacts, artifact) => artifacts.replace(artifact, { ...artifacts.read(artifact), 'result.json': '{' }),
    'is corrupt',
  ],
  [
    'whose bundle is cut short',
    (artifacts, artifact) =>
      artifacts.replace(artifact, {
        ...artifacts.read(artifact),
        'work.bundle': artifacts.read(artifact)['work.bundle'].subarray(0, -30),
      }),
    'its bundle is corrupt',
  ],
  ['from another round', edited((result) => ({ ...result, nonce: 'f'.repeat(24) })), 'it is from another round'],
  ['about a task outside its round', withText('"task":"a"', '"task":"later"'), 'later, a task outside its round'],
  ['that passes a task whose check failed', withText('"code":0', '"code":1'), 'does not follow from its checks'],
  [
    'that approves its own work',
    withText('"type":"task-passed"', '"type":"reviewed","decision":"approve","feedback":""'),
    'what no job may report',
  ],
])('a result %s is refused, and costs only its own task', async (_, spoil, reason) => {
  const task = (id, front) => script(`touch ${id}`, { outputs: [id], check: 'true', ...front });
  const project = Project.of({
    settings: PARALLEL,
    tasks: { a: task('a'), b: task('b'), later: task('later', { depends_on: ['a'] }) },
  });
  const hosted = await onGitHub(project, inRounds(1, { plan: { 'per-job': 'task' } }));
  const run = await hosted.run({
    afterJob(job) {
      if (job.matrix?.job === '1.a')
        spoil(hosted.github.artifacts, hosted.artifacts({ id: job.runId }, 'result-1-1.a')[0]);
    },
  });

  const [plan] = jobsOf(run, 'plan-2');
  expect(plan.log).toMatch(new RegExp(`its result was refused: .*${reason}`));
  expect(hosted.summary(run).statuses).toEqual({ a: 'pending', b: 'passed', later: 'pending' });
  expect(plan.outputs).toMatchObject({ matrix: '["1.a"]', status: 'running' });
  await expect(hosted.published('a')).rejects.toThrow();
});

test('a checkpoint that a job has replaced stops the run, and nothing runs again', async () => {
  const project = Project.of({ tasks: { a: script('true') } });
  const hosted = await onGitHub(project, inRounds(2));
  const run = await hosted.run({
    afterJob(job) {
      const [checkpoint] = hosted.artifacts({ id: job.runId }, 'journal');
      if (job.id === 'work-1') hosted.github.artifacts.replace(checkpoint, hosted.github.artifacts.read(checkpoint));
    },
  });
  expect(run.conclusion).toBe('failure');
  expect(jobsOf(run, 'plan-2')[0].annotations).toMatchObject([
    { message: expect.stringMatching(/cannot be read.*Nothing was run again/) },
  ]);
  expect(project.tally).toEqual(['a']);
});
