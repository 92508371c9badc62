import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { block, conclusions, isRunning, jobOf, makeFifo, printed, scripts, setUp, workflowOf } from './testing.js';

const withPost = { uses: 'rig/fixtures/script@v1', with: { post: 'console.log("post")' } };
const hour = 3_600_000;

test('cancelling interrupts only the entry process, and spares what runs always', async () => {
  const { start } = await setUp(
    workflowOf({
      work: {
        steps: [
          withPost,
          { run: 'trap "echo interrupted; exit" INT; tail -f /dev/null & echo $! > child; echo blocked; wait' },
          { run: 'echo unreachable' },
          { run: 'grep -q tail /proc/$(cat child)/cmdline && echo child lives', if: 'cancelled()' },
        ],
      },
      stubborn: { if: 'always()', ...scripts('echo blocked; cat "$FIFO"') },
      next: { needs: 'work', if: '!cancelled()', ...scripts('true') },
      cleanup: { needs: 'work', if: 'always()', ...scripts('echo ${{ needs.work.result }}') },
    }),
    { cancelGrace: { interruptMs: hour, terminateMs: hour } },
  );
  const FIFO = makeFifo();
  const handle = start({ env: { FIFO } });
  for (const id of ['work', 'stubborn']) await (await handle.job(id)).logged('blocked');
  handle.cancel();
  await writeFile(FIFO, 'released');

  const run = await handle.finished;
  expect(run.conclusion).toBe('cancelled');
  expect(conclusions(run)).toEqual({ work: 'cancelled', stubborn: 'success', next: 'cancelled', cleanup: 'success' });
  expect(printed(jobOf(run, 'work'))).toEqual(['blocked', 'interrupted', 'child lives', 'post']);
  expect(printed(jobOf(run, 'cleanup'))).toEqual(['cancelled']);
});

test.each([
  ['SIGTERM', hour, 'trap "echo terminated; exit" TERM', ['blocked', 'terminated']],
  ['SIGKILL', 0, 'trap "" TERM', ['blocked']],
])('a step that ignores earlier signals gets %s', async (_signal, terminateMs, trap, lines) => {
  const job = scripts(`trap "" INT; ${trap}; tail -f /dev/null > /dev/null 2>&1 & echo blocked; wait`);
  const { start } = await setUp(workflowOf({ job }), { cancelGrace: { interruptMs: 0, terminateMs } });
  const handle = start();
  await (await handle.job('job')).logged('blocked');
  handle.cancel();
  expect(printed(jobOf(await handle.finished, 'job'))).toEqual(lines);
});

test('a killed step fails, and post steps still run', async () => {
  const { start } = await setUp(workflowOf({ job: { steps: [withPost, { run: block }] } }));
  const handle = start();
  const running = await handle.job('job');
  await running.logged('blocked');
  running.killStep();
  const job = jobOf(await handle.finished, 'job');
  expect(job.conclusion).toBe('failure');
  expect(printed(job)).toEqual(['blocked', 'Process completed with exit code 137.', 'post']);
});

test('a job that vanishes leaves no process, no outputs and no post step', async () => {
  const untracked = `env -i setsid sh -c 'echo pid $$; exec tail -f /dev/null' & wait`;
  const steps = [withPost, { run: untracked }, { run: 'echo unreachable', if: 'always()' }];
  const { start } = await setUp(workflowOf({ job: { outputs: { lost: 'value' }, steps } }));
  const handle = start();
  const running = await handle.job('job');
  const line = await running.logged(/^pid/);
  running.vanish();
  const job = jobOf(await handle.finished, 'job');
  expect([job.conclusion, job.outputs, printed(job)]).toEqual(['failure', {}, [line]]);
  expect(isRunning(Number(line.slice('pid '.length)))).toBe(false);
});

test('waiting for what never comes is an error, not a hang', async () => {
  const { start } = await setUp(workflowOf({ job: scripts('true') }));
  const handle = start();
  await expect((await handle.job('job')).logged('never')).rejects.toThrow('The job ended without logging never');
  await expect(handle.job('other')).rejects.toThrow("without starting a job 'other'");
});

test('closing ends a job that is still running', async () => {
  const { github, start } = await setUp(workflowOf({ job: scripts(`echo $$; ${block}`) }));
  const pid = await (await start().job('job')).logged(/^\d+$/);
  await github.close();
  expect(isRunning(Number(pid))).toBe(false);
});
