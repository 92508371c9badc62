import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unpack } from '../../src/engine/stores/unzip.js';
import { readBundle, writeBundle } from '../../src/workspace/git/bundle.js';
import { Git } from '../../src/workspace/git/git.js';
import { commit } from '../../src/workspace/git/objects.js';
import { problems } from '../support/loading.js';
import { prompt, script, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

const withLimits = (sketch, limits) =>
  Project.of(sketch).write({ '.github/baton.yml': `limits: ${JSON.stringify(limits)}` });

test('a file of more than 1 MiB is refused by name', () => {
  expect(problems({ tasks: { a: prompt('x'.repeat(2 ** 20), { outputs: ['a'] }) } })).toContainEqual(
    expect.stringMatching(/^tasks\/a\/TASK.md:1: error: .*limit of 1 MiB/),
  );
});

test('more than 20,000 tasks are refused before any is read', async () => {
  const tasks = Array.from({ length: 20_001 }, (_, index) => ({ id: `t${index}`, prompt: 'x' }));
  const { diagnostics } = await Project.of({ settings: { tasks } }).json('validate');
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('20001 tasks, and the limit is 20000') }]);
});

test('a spawner whose children never stop spawning is refused at depth 32', async () => {
  const again = script('converge spawn "x$BATON_TASK_ID" again');
  const { code, tasks, stderr } = await Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: again },
    templates: { again },
  }).run();
  expect([code, tasks.length, stderr]).toEqual([1, 33, expect.stringContaining('at most 32 deep')]);
});

test('a body that never stops spawning is ended at the limit of tasks', async () => {
  const sketch = {
    tasks: { a: script('for ((i = 0; ; i++)); do converge spawn "k$i" kid; done') },
    templates: { kid: script('true') },
  };
  const { code, task } = await withLimits(sketch, { tasks: 4 }).run();
  expect([code, task.a.note]).toEqual([1, expect.stringContaining('at most 4 tasks')]);
});

test('a result past its size is refused by name', async () => {
  const project = withLimits(
    { tasks: { a: script('head -c 2M /dev/urandom > a'), b: writes('b') } },
    { 'result-mib': 1, 'lost-jobs': 1 },
  ).commit();
  expect((await project.run('--isolated')).task.a.note).toContain('larger than 1 MiB (limits.result-mib');
});

test('a small archive that would unpack to a huge one is refused', () => {
  expect(() => unpack(Buffer.from(zipSync({ a: new Uint8Array(2 ** 22) })), 2 ** 20, () => true)).toThrow(
    'more than 1 MiB',
  );
});

test.each(['../a', 'a/../../b', '/a', '..\\a'])('an archive with the path %s is refused', (name) => {
  expect(() => unpack(Buffer.from(zipSync({ [name]: new Uint8Array(1) })), 2 ** 20, () => false)).toThrow(
    `its path ${JSON.stringify(name)} leaves the folder`,
  );
});

test('a job that is nearly out of time leaves the rest of its chain to the next', async () => {
  const tasks = { a: script('touch "$OUTSIDE/late"'), b: script('true'), c: script('true') };
  const project = withLimits({ tasks }, { 'job-minutes': 60 }).commit();
  project.write({
    '../outside/clock.cjs': `const now = performance.now.bind(performance);
performance.now = () => now() + (require('node:fs').existsSync(process.env.OUTSIDE + '/late') ? 55 * 60_000 : 0);`,
  });
  project.env.NODE_OPTIONS = `--require ${project.outside}/clock.cjs`;
  expect([await project.run('--isolated'), project.tally]).toMatchObject([{ code: 0, jobs: 2 }, ['a', 'b', 'c']]);
});

test.each(['..', '.git', '.GIT'])('a result whose tree has the path %s is refused', async (name) => {
  const [job, planner] = [new Project({ a: '' }).commit(), new Project({ b: '' }).commit()];
  const git = new Git(job.root);
  const tree = await git.run(['mktree'], { input: `040000 tree ${job.git('rev-parse', 'HEAD^{tree}')}\t${name}\n` });
  await writeBundle(git, job.path('bundle'), { result: await commit(git, { tree, parents: [] }) }, []);
  await expect(readBundle(new Git(planner.root), job.path('bundle'))).rejects.toThrow(/hasDot(?:dot|git)/);
});
