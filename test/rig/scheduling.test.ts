import { describe, expect, test } from 'vitest';
import { block, conclusions, jobOf, makeFifo, printed, runJobs, scripts, setUp, workflowOf } from './testing.js';
import { expandMatrix } from './workflow/matrix.js';

const pass = scripts('true');
const fail = scripts('false');

describe('needs', () => {
  test('a failure or a skip reaches every descendant that has no status function', async () => {
    const run = await runJobs({
      failed: fail,
      child: { needs: 'failed', ...pass },
      onFailure: { needs: 'child', if: 'failure()', ...scripts('echo ${{ needs.child.result }}') },
      skipped: { if: false, ...pass },
      rescued: { needs: 'skipped', if: '${{ !cancelled() }}', ...pass },
      indirect: { needs: 'rescued', if: "needs.rescued.result == 'success'", ...pass },
    });
    expect(conclusions(run)).toEqual({
      failed: 'failure',
      child: 'skipped',
      onFailure: 'success',
      skipped: 'skipped',
      rescued: 'success',
      indirect: 'skipped',
    });
    expect(printed(jobOf(run, 'onFailure'))).toEqual(['skipped']);
    expect(run.conclusion).toBe('failure');
  });

  test('a job that may fail holds up neither its dependents nor the run', async () => {
    const run = await runJobs({ a: { 'continue-on-error': true, ...fail }, b: { needs: 'a', ...pass } });
    expect([run.conclusion, conclusions(run)]).toEqual(['success', { a: 'failure', b: 'success' }]);
  });
});

describe('matrix', () => {
  const planAndWork = (list: string) => ({
    plan: {
      outputs: { list: '${{ steps.plan.outputs.list }}' },
      steps: [{ id: 'plan', run: `echo 'list=${list}' >> "$GITHUB_OUTPUT"` }],
    },
    work: {
      needs: 'plan',
      strategy: { matrix: { task: '${{ fromJSON(needs.plan.outputs.list) }}' } },
      ...scripts('echo ${{ matrix.task }} ${{ strategy.job-index }}'),
    },
  });

  test('comes from an output, and each leg has its own workspace', async () => {
    const run = await runJobs(planAndWork('["a","b"]'));
    expect(run.jobs.slice(1).map((job) => [job.name, job.matrix, printed(job)])).toEqual([
      ['work (a)', { task: 'a' }, ['a 0']],
      ['work (b)', { task: 'b' }, ['b 1']],
    ]);
    expect(new Set(run.jobs.map((job) => job.workspace)).size).toBe(3);
  });

  test.each([
    ['[]', "Matrix vector 'task' does not contain any values"],
    ['', "Error when evaluating 'fromJSON(needs.plan.outputs.list)'"],
    [JSON.stringify([...Array(257).keys()]), '257 matrix jobs exceed the limit of 256'],
  ])('is an error when empty, missing or too large (%#)', async (list, error) => {
    const run = await runJobs(planAndWork(list));
    expect(run).toMatchObject({ conclusion: 'failure', errors: [expect.stringContaining(error)] });
  });

  test.each([
    ['run', ["Job 'b': 257 matrix jobs exceed the limit of 256 per run"]],
    ['matrix', []],
  ] as const)('jobs can be counted per %s', async (matrixLimitPer, errors) => {
    // The first leg fails and cancels the rest, which keeps the test short.
    const legs = (count: number) => ({ 'max-parallel': 1, matrix: { n: [...Array(count).keys()] } });
    const jobs = { a: { strategy: legs(1), ...pass }, b: { needs: 'a', strategy: legs(256), ...fail } };
    const { run } = await setUp(workflowOf(jobs), { matrixLimitPer });
    expect((await run()).errors).toEqual(errors);
  });

  test('include extends the original legs or adds one, after exclude', () => {
    const matrix = {
      os: ['linux', 'mac'],
      node: [20, 24],
      exclude: [{ os: 'mac', node: 20 }],
      include: [{ tier: 1 }, { os: 'mac', tier: 2 }, { os: 'windows' }],
    };
    expect(expandMatrix(matrix as never)).toEqual([
      { os: 'linux', node: 20, tier: 1 },
      { os: 'linux', node: 24, tier: 1 },
      { os: 'mac', node: 24, tier: 2 },
      { os: 'windows' },
    ]);
    expect(() => expandMatrix({ include: [] })).toThrow('Matrix must define at least one vector');
  });

  test('legs run at the same time', async () => {
    const include = [{ script: 'echo hello > "$FIFO"' }, { script: 'cat "$FIFO"' }];
    const job = { name: 'leg ${{ strategy.job-index }}', strategy: { matrix: { include } } };
    const run = await runJobs({ job: { ...job, ...scripts('${{ matrix.script }}') } }, { env: { FIFO: makeFifo() } });
    expect(printed(jobOf(run, 'leg 1'))).toEqual(['hello']);
  });

  test.each([
    [{}, 3],
    [{ 'max-parallel': 2 }, 2],
  ])('with %j, %i legs run at once', async (strategy, expected) => {
    let running = 0;
    let peak = 0;
    await runJobs(
      { job: { strategy: { ...strategy, matrix: { n: [1, 2, 3, 4, 5] } }, ...pass } },
      { beforeJob: () => (peak = Math.max(peak, ++running)), afterJob: () => running-- },
    );
    expect(peak).toBe(expected);
  });

  test('a failed leg cancels the others, unless fail-fast is off', async () => {
    const step = (other: string) => scripts(`[ \${{ matrix.n }} != 1 ]; ${other}`);
    const run = await runJobs({
      fast: { strategy: { matrix: { n: [1, 2] } }, ...step(block) },
      slow: { strategy: { 'fail-fast': false, 'max-parallel': 1, matrix: { n: [1, 2] } }, ...step('true') },
    });
    expect(run.jobs.map((job) => job.conclusion)).toEqual(['failure', 'cancelled', 'failure', 'success']);
  });
});

describe('re-runs', () => {
  const workflow = workflowOf({
    plan: { outputs: { attempt: '${{ github.run_attempt }}' }, ...pass },
    work: {
      needs: 'plan',
      strategy: { 'fail-fast': false, matrix: { n: [1, 2] } },
      ...scripts('echo ${{ needs.plan.outputs.attempt }} "$KEPT"; [ ${{ matrix.n }} -le $GITHUB_RUN_ATTEMPT ]'),
    },
    report: { needs: 'work', if: 'always()', ...pass },
  });

  test.each([
    ['failed', [1, 1, 2, 2], '1 yes'],
    ['all', [2, 2, 2, 2], '2 yes'],
  ] as const)('of %s jobs', async (only, attempts, line) => {
    const { github, run } = await setUp(workflow);
    const first = await run({ env: { KEPT: 'yes' } });
    const second = await github.rerun(first, { only });
    expect(second).toMatchObject({ id: first.id, attempt: 2, conclusion: 'success' });
    expect(second.jobs.map((job) => job.attempt)).toEqual(attempts);
    expect(printed(jobOf(second, 'work (2)'))).toEqual([line]);
  });
});

test('a hook that throws ends the run with its error', async () => {
  const afterJob = () => Promise.reject(new Error('from the hook'));
  await expect(runJobs({ a: pass, b: scripts(block) }, { afterJob })).rejects.toThrow('from the hook');
});
