import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ArtifactStore, zipType } from './artifacts/store.js';
import { Clock } from './clock.js';
import type { Artifact, Job, Run } from './index.js';
import { folderWith, jobOf, printed, scripts, setUp, workflowOf } from './testing.js';

/** A job that runs the script with the real client. */
const clientJob = (script: string) => ({ steps: [{ uses: 'rig/fixtures/artifacts@v1', with: { script } }] });

function resultOf(run: Run, name = 'job'): unknown {
  const { steps, log }: Job = jobOf(run, name);
  const result = steps[0]?.outputs.result;
  if (result === undefined) throw new Error(log);
  return JSON.parse(result);
}

describe('the real client', () => {
  test('uploads in one job, and lists, downloads and deletes in another', async () => {
    const upload = clientJob(`
      fs.writeFileSync('note.txt', 'hello');
      fs.writeFileSync('large.bin', Buffer.alloc(9 * 2 ** 20, 'abcdefg'));
      await client.uploadArtifact('large.bin', ['large.bin'], '.', { skipArchive: true });
      const { digest } = await client.uploadArtifact('note', ['note.txt'], '.', { retentionDays: 3 });
      return { digest, again: await client.uploadArtifact('note', ['note.txt'], '.').catch(String) };`);
    const download = clientJob(`
      const mismatches = [];
      for (const { id, digest } of (await client.listArtifacts()).artifacts) {
        mismatches.push((await client.downloadArtifact(id, { expectedHash: digest })).digestMismatch);
      }
      await client.deleteArtifact('large.bin');
      return [mismatches, fs.readFileSync('note.txt', 'utf8'), fs.statSync('large.bin').size];`);
    const { github, run } = await setUp(workflowOf({ upload, job: { needs: 'upload', ...download } }));
    const result = await run();
    const { digest, again } = resultOf(result, 'upload') as { digest: string; again: string };
    expect(again).toContain('(409) Conflict');
    expect(resultOf(result)).toEqual([[false, false], 'hello', 9 * 2 ** 20]);
    const left = github.artifacts.list(result.id);
    expect(left).toMatchObject([{ name: 'note', digest: `sha256:${digest}`, retentionDays: 3 }]);
    expect(left.map((artifact) => github.artifacts.read(artifact))).toEqual([{ 'note.txt': Buffer.from('hello') }]);
  });

  test('sees what a test did to the artifacts, and the faults that it set', async () => {
    const job = clientJob(`
      const seen = {};
      for (const { id, name, digest } of (await client.listArtifacts()).artifacts) {
        const { digestMismatch } = await client.downloadArtifact(id, { expectedHash: digest });
        seen[name] = [fs.readFileSync('file', 'utf8'), digestMismatch];
      }
      const upload = (name) => client.uploadArtifact(name, ['file'], '.').then(() => 'uploaded', String);
      return { seen, uploads: [await upload('other'), await upload('result'), await upload('result')] };`);
    const { github, run } = await setUp(workflowOf({ job }));
    const { artifacts } = github;
    artifacts.fail('CreateArtifact', {
      only: ({ artifact }) => artifact.startsWith('result'),
      times: 1,
      message: 'not now',
    });
    const result = await run({
      beforeJob({ runId }) {
        const upload = (name: string): Artifact => artifacts.upload(runId, name, { file: 'original' });
        artifacts.delete(upload('deleted'));
        artifacts.replace(upload('replaced'), { file: 'forged' });
        artifacts.corrupt(upload('corrupt'));
        artifacts.corrupt(upload('swapped'), { file: 'forged' });
      },
    });
    expect(resultOf(result)).toEqual({
      seen: { replaced: ['forged', false], corrupt: ['original', true], swapped: ['forged', true] },
      uploads: ['uploaded', expect.stringContaining('(403) Forbidden: not now'), 'uploaded'],
    });
  });

  test("reads another run's artifacts page by page, given actions: read", async () => {
    const job = clientJob(`
      const options = { findBy: findBy(Number(process.env.OTHER_RUN)) };
      const all = await client.listArtifacts(options).catch(String);
      if (typeof all === 'string') return all;
      const { artifact } = await client.getArtifact('n0', options);
      const { digestMismatch } = await client.downloadArtifact(artifact.id, { ...options, expectedHash: artifact.digest });
      const own = await client.listArtifacts();
      return [new Set(all.artifacts.map(({ id }) => id)).size, digestMismatch, fs.readdirSync('.'), own.artifacts];`);
    const jobs = { job: { permissions: { actions: 'read' }, ...job }, unpermitted: job };
    const files = { 'other.yml': workflowOf({ job: scripts('true') }) };
    const { github, run } = await setUp(workflowOf(jobs), { files });
    const other = await github.runWorkflow('other.yml');
    for (let n = 0; n < 101; n++) github.artifacts.upload(other.id, `n${n}`, { [`file${n}`]: '' });
    const result = await run({ env: { OTHER_RUN: String(other.id) } });
    expect(resultOf(result)).toEqual([101, false, ['file0'], []]);
    expect(resultOf(result, 'unpermitted')).toContain('Resource not accessible by integration');
  });
});

test('a runtime token works for its own run, and while its job lasts', async () => {
  const list = (token: string, run: string) => `
    fetch(process.env.ACTIONS_RESULTS_URL + 'twirp/github.actions.results.api.v1.ArtifactService/ListArtifacts', {
      method: 'POST',
      headers: { authorization: 'Bearer ' + ${token} },
      body: JSON.stringify({ workflow_run_backend_id: 'run-${run}' }),
    }).then(({ status }) => console.log(status));`;
  const step = (main: string) => ({ uses: 'rig/fixtures/script@v1', with: { main } });
  const own = 'process.env.ACTIONS_RUNTIME_TOKEN';
  const fs = 'process.getBuiltinModule("fs")';
  const path = JSON.stringify(join(folderWith({}), 'token'));
  const { run } = await setUp(
    workflowOf({
      first: { steps: [step(`${fs}.writeFileSync(${path}, ${own})`)] },
      job: {
        needs: 'first',
        steps: [
          step(list(own, '${{ github.run_id }}')),
          step(list(own, '1')),
          step(list(`${fs}.readFileSync(${path})`, '${{ github.run_id }}')),
        ],
      },
    }),
  );
  expect(printed(jobOf(await run(), 'job'))).toEqual(['200', '403', '401']);
});

test.each([
  [{ only: 'all' }, [2]],
  [{ only: 'failed' }, [1, 2]],
  [{ only: 'failed', artifacts: 'conflict' }, 'already exists'],
] as const)('a name that is used again in a re-run with %j gives %j', async (options, expected) => {
  const { github, run } = await setUp(workflowOf({ job: scripts('false') }));
  const beforeJob = ({ runId }: { runId: number }) => github.artifacts.upload(runId, 'journal', { file: '' });
  const attempts = await github.rerun(await run({ beforeJob }), { ...options, beforeJob }).then(
    ({ id }) => github.artifacts.list(id).map(({ attempt }) => attempt),
    (error) => error.message,
  );
  expect(attempts).toEqual(typeof expected === 'string' ? expect.stringContaining(expected) : expected);
});

test('names are checked, and each job may create 500 artifacts', () => {
  const store = new ArtifactStore(new Clock(), () => 1);
  store.beginAttempt(1, 1, 'kept');
  const reserve = (name: string, jobBackendId = 'a') =>
    store.reserve({ runId: 1, jobBackendId, name, mimeType: zipType });
  for (const character of '":<>|*?\r\n\\/') expect(() => reserve(`a${character}`)).toThrow('not valid');
  for (let n = 0; n < 500; n++) reserve(`n${n}`);
  expect(() => reserve('more')).toThrow('at most 500');
  expect(reserve('more', 'b').name).toBe('more');
});
