import { expect, test } from 'vitest';
import { inRounds, jobsOf, onGitHub } from '../../support/actions.js';
import { PARALLEL, script } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';

const edited = (change) => (artifacts, artifact) => {
  const files = artifacts.read(artifact);
  const result = JSON.parse(files['result.json'].toString());
  artifacts.replace(artifact, { ...files, 'result.json': JSON.stringify(change(result)) });
};
const withText = (from, to) => edited((result) => JSON.parse(JSON.stringify(result).replaceAll(from, to)));

const withBundleCut = (artifacts, artifact) => {
  const files = artifacts.read(artifact);
  artifacts.replace(artifact, { ...files, 'work.bundle': files['work.bundle'].subarray(0, -30) });
};

/** By task: what is done to its result, and why the plan refuses it. test/core has the rules for a result's events. */
const spoiled = {
  damaged: [(artifacts, artifact) => artifacts.corrupt(artifact), 'its digest does not match'],
  garbled: [edited(() => 'nonsense'), 'is corrupt'],
  cut: [withBundleCut, 'its bundle is corrupt'],
  escaping: [
    (artifacts, artifact) => artifacts.replace(artifact, { ...artifacts.read(artifact), '../out.txt': '' }),
    'its path "../out.txt" leaves the folder',
  ],
  stale: [edited((result) => ({ ...result, nonce: 'f'.repeat(24) })), 'it is from another round'],
  stray: [withText('"task":"stray"', '"task":"later"'), 'later, a task outside its round'],
  approving: [
    withText('"type":"task-passed"', '"type":"reviewed","decision":"approve","feedback":""'),
    'what no job may report',
  ],
};

test('a result that is corrupt, from another round or about another task is refused, and costs only its own task', async () => {
  const task = (id, front) => [id, script(`touch ${id}`, { outputs: [id], check: 'true', ...front })];
  const tasks = [
    ...Object.keys(spoiled).map((id) => task(id)),
    task('honest'),
    task('later', { depends_on: ['stray'] }),
  ];
  const project = Project.of({ settings: PARALLEL, tasks: Object.fromEntries(tasks) });
  const hosted = await onGitHub(project, inRounds(1, { plan: { 'per-job': 'task' } }));
  const run = await hosted.run({
    afterJob({ matrix, runId }) {
      const [spoil] = spoiled[matrix?.job.split('-')[1]] ?? [];
      spoil?.(hosted.github.artifacts, hosted.artifacts({ id: runId }, `result-${matrix.job}`)[0]);
    },
  });

  const [plan] = jobsOf(run, 'plan-2');
  for (const [id, [, reason]] of Object.entries(spoiled))
    expect(plan.log).toMatch(new RegExp(`${id}: its result was refused: .*${reason}`));
  expect(hosted.summary(run).tasks.filter(({ status }) => status !== 'pending')).toMatchObject([
    { id: 'honest', status: 'passed' },
  ]);
  expect(JSON.parse(plan.outputs.matrix)).toHaveLength(Object.keys(spoiled).length);
  expect(await hosted.github.repository.git('diff', '--name-only', 'main', 'baton/default')).toBe('honest');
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

test('an upload goes on when blob storage has failed more often than its client tries', async () => {
  const hosted = await onGitHub(Project.of({ tasks: { a: script('true') } }), inRounds(1));
  hosted.github.artifacts.fail('Blob', { status: 503, times: 4 });
  const run = await hosted.run();
  expect([run.conclusion, hosted.artifacts(run, 'journal')[0].name]).toEqual([
    'success',
    expect.stringMatching(/\.2$/),
  ]);
});
