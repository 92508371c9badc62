import { join } from 'node:path';
import { execaSync } from 'execa';
import { describe, expect, test } from 'vitest';
import { inRounds, oneJob, onGitHub } from '../../support/actions.js';
import { PARALLEL, prompt, script, scriptedAgent } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { localWays } from '../../support/ways.js';

const KEY = 'sk-dummy-0123456789abcdefghij';
const env = { ANTHROPIC_API_KEY: KEY };
const LEAKED = new RegExp(`0123456789abcdefghij|${Buffer.from(KEY).toString('base64').slice(8, 32)}`);
const SAY = 'echo $ANTHROPIC_API_KEY; echo $ANTHROPIC_API_KEY | base64 >&2';

describe.each(localWays)('%s', (_, runIt) => {
  test('a change that holds a secret is refused until the agent takes it out', async () => {
    const agent = scriptedAgent({
      a: `${SAY}; case $CONVERGE_TASK_ATTEMPT in 01) echo "key=$ANTHROPIC_API_KEY" > config;; 02) grep -c dummy config > seen;; *) echo key= > config;; esac`,
    });
    const project = Project.of({ tasks: { a: prompt('x', { outputs: ['config'] }) } });
    const { ok, task, log, file } = await runIt(project, { env, agent });
    expect([ok, task.a.attempts, await file('seen')]).toEqual([true, 3, '1']);
    expect(project.readOutside('prompt-work-a-02')).toContain('puts a secret in config');
    expect(log + (await project.baton('inspect', 'a', '--json')).stdout).not.toMatch(LEAKED);
  });
});

test("checks and hooks do not get the model's key, under its usual name or the project's own", async () => {
  const unset = 'test -z "$ANTHROPIC_API_KEY$MY_KEY" && test -n "$OTHER_TOKEN"';
  const project = Project.of({
    settings: {
      checks: [{ id: 'c', cmd: unset }],
      hooks: [{ on: 'task:start', blocking: true, fn: { shell: unset } }],
    },
    tasks: { a: prompt('x', { outputs: ['a'], check: unset }) },
    files: { '.converge/project.yaml': 'ai: {command: \'test -n "$MY_KEY" && touch a\', apiKey: "${MY_KEY}"}' },
  });
  Object.assign(project.env, env, { MY_KEY: 'dummy-000000', OTHER_TOKEN: 'dummy-111111' });
  expect((await project.run()).code).toBe(0);
});

test('a secret cannot get into the journal by a var, a spawn or a mark', async () => {
  const body =
    'converge spawn kid kid --var k=$ANTHROPIC_API_KEY; converge tasks mark a --status done --reasoning $ANTHROPIC_API_KEY';
  const project = Project.of({ templates: { kid: script('true') }, tasks: { a: script(body) } });
  Object.assign(project.env, env);
  expect(await project.run('--var', `k=${KEY}`)).toMatchObject({
    code: 2,
    error: expect.stringContaining('The var k holds a secret'),
  });
  expect((await project.run()).statuses).toEqual({ a: 'passed' });
  expect(project.read('.converge/journal/default/journal.jsonl')).not.toMatch(LEAKED);
});

test('no artifact, git object, log or summary holds a secret that was printed, committed or left in a file', async () => {
  const commit = 'git add -A; git -c user.name=x -c user.email=x@y commit -qm';
  const agent = scriptedAgent({
    removes: `${SAY}; echo $ANTHROPIC_API_KEY > leak; ${commit} one; rm leak; ${commit} two; echo $ANTHROPIC_API_KEY > ignored.tmp; touch removes`,
    keeps: 'printf "\\0%s" $ANTHROPIC_API_KEY > keeps',
  });
  const project = Project.of({
    settings: { run: { ...PARALLEL.run, maxTaskAttempts: 1 } },
    tasks: {
      removes: prompt('x', { outputs: ['removes'] }),
      keeps: prompt('x', { outputs: ['keeps'] }),
      script: script('echo $ANTHROPIC_API_KEY | base64 > encoded'),
    },
    files: { '.gitignore': '*.tmp' },
  });
  const hosted = await onGitHub(project, inRounds(2, { work: { 'agent-command': agent } }));
  const run = await hosted.run({ env });
  expect(hosted.summary(run).task).toMatchObject({
    removes: { status: 'passed', leftBehind: ['ignored.tmp'] },
    keeps: { status: 'failed' },
    script: { status: 'failed', note: expect.stringContaining('puts a secret in encoded') },
  });

  const { artifacts, repository } = hosted.github;
  const git = (args, input?) => execaSync('git', args, { cwd: join(repository.path), input }).stdout;
  const uploaded = artifacts.list(run.id).map((artifact) => artifacts.read(artifact));
  for (const { 'work.bundle': bundle } of uploaded.filter((files) => !files['report.html']))
    git(['unpack-objects'], bundle.subarray(bundle.indexOf('PACK')));
  expect(git(['cat-file', '--batch-all-objects', '--batch'])).not.toMatch(LEAKED);
  expect(uploaded.flatMap(Object.values).join()).not.toMatch(LEAKED);
  expect(run.jobs.map((job) => job.log + job.summary).join()).not.toMatch(LEAKED);
});

test('one job uploads and publishes no change that holds a secret', async () => {
  const hosted = await onGitHub(
    Project.of({ tasks: { a: script('echo $ANTHROPIC_API_KEY > a') } }),
    oneJob({ publish: 'branch' }),
  );
  const run = await hosted.run({ env });
  expect(run.jobs[0]).toMatchObject({ conclusion: 'failure', summary: expect.stringContaining('puts a secret in a') });
  expect([hosted.github.artifacts.list(run.id), await hosted.github.repository.head('baton/default')]).toEqual([
    [],
    undefined,
  ]);
});

test.each([
  [
    'commits it',
    'echo $MY_TOKEN > out; git add -A; git -c user.name=x -c user.email=x@y commit -qm work',
    'true',
    'the value of MY_TOKEN',
  ],
  ['has a check write it', 'echo "env > env.txt" > out', 'sh out', 'env.txt holds a secret'],
])('in place, an agent that %s gets no pass', async (_, action, check, note) => {
  const project = Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: prompt('x', { outputs: ['out'], check }) },
  }).commit();
  project.env.MY_TOKEN = KEY;
  expect((await project.run('--agent-command', action)).task.a).toMatchObject({
    status: 'failed',
    note: expect.stringContaining(note),
  });
});
