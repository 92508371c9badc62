import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { WORKFLOW } from '../support/actions.js';
import { BLOCK_ONCE, playbook, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { hostedRepository, summaryOf } from '../support/repository.js';

const failsOnce = {
  settings: { run: { maxTaskAttempts: 1 } },
  tasks: { a: writes('a'), b: script('! mkdir "$OUTSIDE/tried"') },
};

test.each([
  ['failed', 'lost'],
  ['failed', 'conflict'],
  ['all', 'lost'],
])('re-running %s jobs, with earlier artifacts %s, tries only what failed', async (only, artifacts) => {
  const repo = await hostedRepository();
  const run = await repo.pushPlaybook(failsOnce);
  expect((await repo.github.rerun(run, { only, artifacts })).conclusion).toBe('success');
  await repo.settle();
  expect([repo.project.tally, await repo.file('a')]).toEqual([['a', 'b', 'b'], 'done']);
  expect(repo.github.pulls).toMatchObject([{ draft: false }]);
  expect(repo.reports()).toHaveLength(1);
});

test('a job that is run again after a cancellation does not repeat what it had finished', async () => {
  const repo = await hostedRepository();
  const pushed = repo.pushPlaybook({ tasks: { a: script('true'), b: script(BLOCK_ONCE) } });
  await (await repo.github.runs[0].job('baton / work-1 (1.1-a+1)')).logged(/\| blocked/);
  repo.github.runs[0].cancel();
  expect((await repo.github.rerun(await pushed, { only: 'failed' })).conclusion).toBe('success');
  expect(repo.project.tally).toEqual(['a', 'b', 'b']);
});

test('an expired journal is said so, its work is recovered by its checks, and the budget does not reset', async () => {
  const agent = scriptedAgent({ '*': `touch "$BATON_TASK_ID"; echo '{"usd": 1}' > "$BATON_USAGE_FILE"` });
  const repo = await hostedRepository({
    inputs: { 'agent-command': agent },
    files: { '.github/baton.yml': 'budget: {usd: 1}' },
  });
  const run = await repo.pushPlaybook({
    tasks: { a: prompt('x', { outputs: ['a'] }), b: prompt('x', { outputs: ['b'] }) },
  });
  for (const artifact of repo.github.artifacts.list(run.id)) repo.github.artifacts.expire(artifact);
  await repo.say('/baton retry');
  expect(repo.report()).toMatch(
    /budget.usd is used up.*has expired or is missing.*1 passed|1 passed.*budget.usd is used up.*has expired or is missing/s,
  );
  expect(repo.project.tally).toEqual(['a']);
});

test('a continuation that is dispatched twice runs once', async () => {
  const repo = await hostedRepository({
    workflow: readFileSync(`examples/loop/${WORKFLOW}`, 'utf8').replace(
      'mode: plan\n',
      'mode: plan\n          per-job: task\n',
    ),
  });
  repo.github.api.fail('actions/create-workflow-dispatch', { when: 'after', times: 1 });
  const last = await repo.pushPlaybook({ tasks: { a: script('true'), b: script('true') } });
  expect([repo.github.runs.length, repo.project.tally]).toEqual([3, ['a', 'b']]);
  expect(summaryOf(last)).toContain('superseded');
});

test('status and inspect read a downloaded journal', async () => {
  const repo = await hostedRepository();
  const run = await repo.pushPlaybook(failsOnce);
  const files = repo.github.artifacts.read(repo.github.artifacts.list(run.id).at(-1));
  const project = repo.project.write({
    ...playbook(failsOnce),
    'download.zip': Buffer.from(zipSync(files)),
    'folder/journal.jsonl': files['journal.jsonl'],
  });
  expect(await project.json('status', '--journal', 'download.zip')).toMatchObject({
    code: 1,
    statuses: { a: 'passed', b: 'failed' },
  });
  expect((await project.baton('inspect', 'a', '--journal', 'folder')).stdout).toContain('+done');
  expect((await project.json('status', '--journal', 'README.md')).code).toBe(2);
});
