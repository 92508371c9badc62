import { expect, test } from 'vitest';
import { block, conclusions, folderWith, jobOf, printed, scripts, setUp, workflowOf } from './testing.js';

const calledPath = '.github/workflows/called.yml';
const action = {
  'action.yml': JSON.stringify({ name: 'A', description: 'Prints', runs: { using: 'node24', main: 'dist/a.js' } }),
  'dist/a.js': 'console.log("ran")',
  '.gitignore': 'dist\nignored',
  ignored: '',
};

test("another repository's workflow gets inputs and secrets, finds its own action and gives outputs", async () => {
  const declared = {
    inputs: { runner: { type: 'string', default: 'big' }, count: { type: 'number', required: true } },
    secrets: { key: null },
    outputs: { answer: { value: '${{ jobs.inner.outputs.answer }}' } },
  };
  const own = { repository: '${{ job.workflow_repository }}', ref: '${{ job.workflow_sha }}', path: 'own' };
  const inner = {
    'runs-on': '${{ inputs.runner }}',
    outputs: { answer: '${{ inputs.count }}' },
    steps: [
      { uses: 'actions/checkout@v6', with: own },
      { uses: './own' },
      { run: 'echo $GITHUB_JOB ${{ secrets.key }}${{ secrets.OTHER }} $(ls own)' },
    ],
  };
  const called = workflowOf({ inner }, { on: { workflow_call: declared } });
  const jobs = {
    outer: { uses: `OWNER/tool/${calledPath}@v1`, with: { count: 2 }, secrets: { key: '${{ secrets.KEY }}' } },
    after: { needs: 'outer', ...scripts('echo ${{ needs.outer.outputs.answer }}') },
  };
  const actions = { 'OWNER/tool': folderWith({ ...action, [calledPath]: called }) };
  const { run } = await setUp(workflowOf(jobs), { actions, secrets: { KEY: 'hunter2', OTHER: 'unseen' } });
  const result = await run();
  expect(jobOf(result, 'outer / inner')).toMatchObject({ id: 'outer/inner', runsOn: ['big'] });
  expect(result.jobs.map(printed)).toEqual([['ran', 'inner *** action.yml dist'], ['2']]);
});

test('a called workflow may not widen permissions', async () => {
  const called = workflowOf(
    { job: { permissions: { contents: 'write' }, ...scripts('true') } },
    { on: 'workflow_call' },
  );
  const { run } = await setUp(workflowOf({ outer: { uses: `./${calledPath}` } }), { files: { [calledPath]: called } });
  expect((await run()).errors).toEqual([expect.stringContaining("is requesting 'contents: write'")]);
});

test('a partial re-run keeps what passed inside a called workflow', async () => {
  const jobs = { a: scripts('true'), b: { needs: 'a', ...scripts('[ $GITHUB_RUN_ATTEMPT = 2 ]') } };
  const files = { [calledPath]: workflowOf(jobs, { on: 'workflow_call' }) };
  const { github, run } = await setUp(workflowOf({ outer: { uses: `./${calledPath}` } }), { files });
  const second = await github.rerun(await run(), { only: 'failed' });
  expect([second.conclusion, second.jobs.map(({ attempt }) => attempt)]).toEqual(['success', [1, 2]]);
});

test.each([
  [true, 'success'],
  [false, 'failure'],
])('with selfRootAction: %s, `$/.` ends in %s', async (selfRootAction, root) => {
  const using = (uses: string) => ({ steps: [{ uses }] });
  const files = { ...action, '.gitignore': '', 'sub/action.yml': action['action.yml'], 'sub/dist/a.js': '' };
  const jobs = { root: using('$/.'), bare: using('$/'), sub: using('$/sub') };
  const { run } = await setUp(workflowOf(jobs), { files, selfRootAction });
  expect(conclusions(await run())).toEqual({ root, bare: 'failure', sub: 'success' });
});

test.each([
  [{}, ['success', 'cancelled', 'success']],
  [{ queue: 'max' }, ['success', 'success', 'success']],
  [{ 'cancel-in-progress': true }, ['cancelled', 'cancelled', 'success']],
])('three runs in a group with %j end in %j', async (settings, expected) => {
  const { github, start } = await setUp(
    workflowOf({ job: scripts('true') }, { concurrency: { group: 'g', ...settings } }),
  );
  await start({ beforeJob: () => [start(), start()] }).finished;
  await github.idle();
  expect(github.runs.map(({ conclusion }) => conclusion)).toEqual(expected);
});

test("a job's group is shared between runs", async () => {
  const concurrency = { group: 'g', 'cancel-in-progress': true };
  const { start } = await setUp(workflowOf({ job: { concurrency, ...scripts(`[ -n "$QUICK" ] || { ${block}; }`) } }));
  const first = start();
  await (await first.job('job')).logged('blocked');
  const runs = await Promise.all([first.finished, start({ env: { QUICK: '1' } }).finished]);
  expect(runs.map(({ conclusion }) => conclusion)).toEqual(['cancelled', 'success']);
});
