import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIR, PARALLEL, playbook, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { ended, Project } from '../support/project.js';

test('checks come first, and a body runs regardless only where they cannot tell', async () => {
  const project = Project.of({
    tasks: {
      a: writes('there'),
      b: script('true'),
      c: writes('there', { baton: { always: true } }),
      d: writes('new', { check: 'echo >> checked' }),
    },
    files: { there: '' },
  });
  const { code, task } = await project.run();
  expect(code).toBe(0);
  expect(project.tally).toEqual(['b', 'c', 'd']);
  expect(task.a).toMatchObject({ attempts: 0, note: expect.stringContaining('already held') });
  expect(project.read('checked'), 'a missing output settles it without the check').toBe('\n');
});

test("checks decide, not the agent's word or its exit code", async () => {
  const project = Project.of({
    settings: PARALLEL,
    tasks: { liar: prompt('x', { check: 'test -f a' }), modest: prompt('x', { check: 'test -f b' }) },
  });
  const { code, task } = await project.run(
    '--agent-command',
    scriptedAgent({ liar: 'echo All done', modest: 'touch b; exit 9' }),
  );
  expect(code).toBe(1);
  expect(task).toMatchObject({
    liar: { status: 'failed', attempts: 3, checks: [{ id: 'check', passed: false }] },
    modest: { status: 'passed', attempts: 1 },
  });
});

test('a retry is told the failing command, its output and the missing outputs', async () => {
  const project = Project.of({
    tasks: { a: prompt('Write it', { outputs: ['out'], check: 'echo "want $((6 * 7))"; grep -q 42 out' }) },
  });
  const agent = scriptedAgent({ a: 'grep -o "want 42" "$OUTSIDE"/prompt-* > found && mv found out' });
  expect((await project.run('--agent-command', agent)).task.a).toMatchObject({ status: 'passed', attempts: 2 });
  expect(project.readOutside('prompt-work-a-01')).not.toContain('FEEDBACK');
  expect(project.readOutside('prompt-work-a-02')).toMatch(/Output out is missing.*\$ echo "want.*want 42/s);
});

test('a failure blocks its dependents and fails its parent, while other tasks go on', async () => {
  const project = Project.of({
    settings: { run: { workers: 2, maxTaskAttempts: 1 } },
    tasks: {
      p: prompt(''),
      'p/01-bad': script('exit 3'),
      after: writes('x', { depends_on: ['p'] }),
      free: writes('y'),
      starved: writes('z', { inputs: ['nothing'] }),
    },
  });
  expect(await project.run()).toMatchObject({
    code: 1,
    status: 'failed',
    statuses: { p: 'failed', '01-bad': 'failed', after: 'blocked', free: 'passed', starved: 'blocked' },
  });
});

test('outputs may be globs, folders or deletions, and JSON must parse', async () => {
  const project = Project.of({
    settings: { run: { workers: 2, maxTaskAttempts: 1 } },
    tasks: {
      good: script('mkdir -p "app/[id]" dir; touch "app/[id]/a.ts"; rm old', {
        outputs: ['app/[id]/*.ts', 'dir/', 'old (deleted)'],
      }),
      json: script('echo "{" > a.json', { outputs: ['a.json'] }),
      wide: script('true', { outputs: ['**/*.md'] }),
    },
    files: { old: '' },
  });
  expect((await project.run()).task).toMatchObject({
    good: { status: 'passed' },
    json: { status: 'failed', note: expect.stringContaining('not valid JSON') },
    wide: { status: 'failed' },
  });
});

test('children go first, then their parent, whose body runs only if its checks fail', async () => {
  const project = Project.of({
    tasks: {
      p: writes('c2'),
      'p/tasks/01-c': writes('c1'),
      'p/tasks/02-c': writes('c2'),
      q: writes('q'),
      'q/01-d': writes('d'),
      r: writes('r'),
      'r/01-e': writes('e', { inputs: ['r'] }),
    },
  });
  expect((await project.run()).code).toBe(0);
  expect(project.tally).toEqual(['01-c', '02-c', '01-d', 'q', 'r', '01-e']);
});

test('a timeout ends the whole process group, even a child that ignores SIGTERM', async () => {
  const body = '(trap "" TERM; echo $BASHPID > "$OUTSIDE/pid"; exec tail -f /dev/null) & wait';
  const project = Project.of({
    settings: { run: { maxTaskAttempts: 1 } },
    tasks: { a: script(body, { baton: { timeout: '1s' } }) },
  });
  expect((await project.run()).task.a).toMatchObject({ status: 'failed', note: 'the body timed out' });
  await ended(project.readOutside('pid'));
});

test('a child that holds the output open does not hold up the run', async () => {
  const project = Project.of({
    tasks: { a: script('tail -f /dev/null & echo $! > "$OUTSIDE/pid"; touch a', { outputs: ['a'] }) },
  });
  expect((await project.run()).code).toBe(0);
  await ended(project.readOutside('pid'));
});

test('of endless output, the journal keeps the head and the tail', async () => {
  const project = Project.of({ tasks: { a: script('echo first; yes | head -c 30000000; echo last') } });
  expect((await project.run()).code).toBe(0);
  expect((await project.json('inspect', 'a')).history[0].exit.output).toMatch(/^first\n.*left out.*last\n$/s);
  expect(project.read('.converge/journal/default/journal.jsonl').length).toBeLessThan(50_000);
});

test('spaces and accents in paths, and shell in a var, are only text', async () => {
  const dir = '.converge/playbooks/é té';
  const files = playbook({
    tasks: { 'ça va': script('bash scripts/say.sh > "ré sultat.txt"', { outputs: ['ré sultat.txt'] }) },
    files: { [`${DIR}/scripts/say.sh`]: 'echo "$CONVERGE_VAR_MY_VAR"' },
  });
  const project = new Project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file.replace(DIR, dir), text])),
    'my prôject',
  );
  expect((await project.run('--var', 'my-var=$(touch ran) a=b')).statuses).toEqual({ 'ça va': 'passed' });
  expect(project.read('ré sultat.txt')).toBe('$(touch ran) a=b\n');
  expect((await project.commit().run('--isolated', '--var', 'my-var=1')).code).toBe(0);
});

test("a task gets the caller's environment and Converge's variables, but no stale var", async () => {
  const project = Project.of({ tasks: { a: script('env > env.txt', { vars: { waveId: 7 } }) } });
  Object.assign(project.env, { MINE: 'kept', CONVERGE_VAR_STALE: 'x' });
  await project.run();
  const env = Object.fromEntries(
    project
      .read('env.txt')
      .split('\n')
      .map((line) => line.split('=')),
  );
  expect(env).toMatchObject({
    MINE: 'kept',
    CONVERGE_VAR_WAVEID: '7',
    CONVERGE_WORKSPACE: project.root,
    CONVERGE_PLAYBOOK_DIR: project.path(DIR),
    CONVERGE_TASK_DIR: project.path('.converge/journal/default/tasks/a/exec'),
    CONVERGE_TASK_ATTEMPT: '01',
    CONVERGE_TASK_WAVE: '0',
    CONVERGE_WORKER_ID: 'local-1',
  });
  expect(env).not.toHaveProperty('CONVERGE_VAR_STALE');
});

test('on-fail.reset has the named task done again before the next attempt', async () => {
  const project = Project.of({
    tasks: {
      a: script('echo x >> log', { outputs: ['log'] }),
      b: script('true', { check: 'test $(wc -l < log) = 2', 'on-fail': { reset: ['a'] } }),
    },
  });
  expect((await project.run()).code).toBe(0);
  expect(project.tally).toEqual(['a', 'b', 'a']);
});

test('hooks run on their events, and only a blocking one can fail a task', async () => {
  const hook = (on, rest) => ({ on, fn: { shell: `echo "${on} $BATON_TASK_ID" >> hooks; exit 1` }, ...rest });
  const project = Project.of({
    settings: {
      hooks: [
        hook('task:start', { tags: ['t'] }),
        hook('task:complete', { taskIds: ['b'], blocking: true }),
        hook('task:fail'),
      ],
    },
    tasks: { a: writes('a', { tags: ['t'] }), b: writes('b') },
    files: {
      '.converge/project.yaml': 'hooks:\n  project:fail: hook.sh',
      'hook.sh': '#!/bin/sh\necho "$HOOK_EVENT" >> hooks',
    },
  });
  chmodSync(project.path('hook.sh'), 0o755);
  expect((await project.run()).statuses).toEqual({ a: 'passed', b: 'failed' });
  expect(project.read('hooks')).toBe('task:start a\ntask:complete b\ntask:fail b\nproject:fail\n');
});

test("the playbook's checks and active goals decide the run", async () => {
  const project = Project.of({
    settings: {
      checks: [{ id: 'c', cmd: 'test -f a' }],
      goals: [{ id: 'idea', status: 'candidate', checks: [{ id: 'x', cmd: 'false' }] }],
    },
    tasks: { a: writes('a') },
    files: { [`${DIR}/goals/ship.md`]: prompt('Ship it', { check: 'test -f shipped' }) },
  });
  expect(await project.run()).toMatchObject({
    code: 1,
    statuses: { a: 'passed' },
    reason: expect.stringContaining('ship/check'),
  });
  expect((await project.write({ shipped: '' }).run()).code).toBe(0);
});

test('maxDuration pauses the run, and the next run goes on', async () => {
  const project = Project.of({ settings: { run: { maxDuration: 1 } }, tasks: { a: writes('a'), b: writes('b') } });
  expect(await project.run()).toMatchObject({ code: 3, status: 'paused', statuses: { a: 'passed', b: 'pending' } });
  expect((await project.run()).code).toBe(0);
});

test('a stubbed pass does not count for a real run', async () => {
  const project = Project.of({
    tasks: { a: writes('a', { stub: { cmd: 'touch ../../../../../stubbed' } }), b: writes('b') },
  });
  expect((await project.run('--stub')).code).toBe(0);
  expect([project.has('stubbed'), project.tally]).toEqual([true, []]);
  await project.run();
  expect(project.tally).toEqual(['a', 'b']);
});

test('an agent that cannot start stops the run at once, as a fault in the set-up', async () => {
  const project = Project.of({ tasks: { a: prompt('x', { outputs: ['a'] }) } });
  const { code, reason, task } = await project.run('--agent-command', 'no-such-agent');
  expect({ code, attempts: task.a.attempts }).toEqual({ code: 2, attempts: 0 });
  expect(reason).toContain('no-such-agent is not found');
});

test('a provider is resolved only when it is used, and an empty variable is unset', async () => {
  const providers =
    'ai:\n  default: mine\n  providers:\n    mine: {command: \'echo "$WORD" > a\', env: {WORD: "${WORD_IN}"}}\n    other: {provider: claude, apiKey: "${UNSET}"}';
  const project = Project.of({
    tasks: { a: prompt('x', { outputs: ['a'] }) },
    files: { '.converge/project.yaml': providers },
  });
  project.env.WORD_IN = '';
  expect(await project.run()).toMatchObject({ code: 2, reason: expect.stringContaining('needs WORD_IN') });
  project.env.WORD_IN = 'hi';
  expect((await project.run()).code).toBe(0);
  expect(project.read('a')).toBe('hi\n');
});

test('tasks that reset the same task against each other run out of attempts', async () => {
  const wants = (word) =>
    script('true', { depends_on: ['a'], check: `grep -qx ${word} side`, 'on-fail': { reset: ['a'] } });
  const tasks = { a: script('grep -qx 1 side && echo 2 > side || echo 1 > side'), one: wants(1), two: wants(2) };
  expect((await Project.of({ tasks }).run()).status).toBe('failed');
});

test('stubs do not replace a real run', async () => {
  const project = Project.of({ tasks: { a: writes('a') } });
  await project.run();
  expect(await project.run('--stub')).toMatchObject({ code: 2, error: expect.stringContaining('has a real run') });
});

test("the playbook's checks judge the tree as it is at each run", async () => {
  const project = Project.of({ settings: { checks: [{ id: 'c', cmd: 'grep -q done a' }] }, tasks: { a: writes('a') } });
  expect([(await project.run()).code, (await project.write({ a: 'spoilt' }).run()).code]).toEqual([0, 1]);
});
