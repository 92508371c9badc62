import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runIsolated } from '../../src/engine/run-isolated.js';
import { ENGINE_FEATURES } from '../../src/features/engine-features.js';
import { parsePolicy } from '../../src/policy/policy.js';
import { BLOCK_ONCE, PARALLEL, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { Project, repository } from '../support/project.js';

/** Returns only once two tasks are running at the same time. Later attempts go straight on. */
const MEET =
  'mkfifo "$OUTSIDE/pipe" 2>/dev/null; if mkdir "$OUTSIDE/met-$BATON_TASK_ID"; then if mkdir "$OUTSIDE/first"; then cat "$OUTSIDE/pipe"; else echo > "$OUTSIDE/pipe"; fi; fi 2>/dev/null';
const MEET_AGAIN = MEET.replaceAll('$OUTSIDE/', '$OUTSIDE/again-');
const once = { run: { workers: 2, maxTaskAttempts: 1 } };
const runWith = (project, actions) => project.run('--agent-command', scriptedAgent(actions));

describe.each([
  ['with git', (project) => project.commit()],
  ['without git', (project) => project],
])('agents side by side, %s', (_, prepare) => {
  test("overlap in time, do not see each other's files, and are both merged", async () => {
    const tasks = { a: prompt('x', { outputs: ['a'] }), b: prompt('x', { outputs: ['b'] }) };
    const project = prepare(Project.of({ settings: PARALLEL, tasks }));
    const { code } = await runWith(project, {
      '*': `touch $BATON_TASK_ID; ${MEET}; seen=$(ls); echo $seen > $BATON_TASK_ID`,
    });
    expect(code).toBe(0);
    expect(project.read('a') + project.read('b')).toBe('a\nb\n');
    expect(readdirSync(project.env.TMPDIR), 'no slot is left').toEqual([]);
  });

  test('have a conflict repaired on the merged tree, at no cost in attempts', async () => {
    const task = (id) => prompt('x', { check: `grep -qx ${id} list` });
    const project = prepare(Project.of({ settings: once, tasks: { a: task('a'), b: task('b') }, files: { list: '' } }));
    const { code, stderr } = await runWith(project, { '*': `${MEET}; echo $BATON_TASK_ID >> list` });
    expect(code).toBe(0);
    expect(project.read('list').trim().split('\n').sort()).toEqual(['a', 'b']);
    expect(stderr).toMatch(/Merge conflict between (a and b|b and a), in list/);
  });
});

test("one task's output exempts nothing for the agent beside it", async () => {
  const tasks = {
    a: script(`${MEET}; touch tests/new`, { outputs: ['tests', 'tests/new'] }),
    b: prompt('x', { check: 'sh tests/a.sh', baton: { protect: ['tests/**'] } }),
  };
  const project = Project.of({ settings: once, tasks, files: { 'tests/a.sh': 'false' } });
  expect((await runWith(project, { b: `echo true > tests/a.sh; ${MEET}` })).statuses).toEqual({
    a: 'passed',
    b: 'failed',
  });
  expect(project.read('tests/a.sh')).toBe('false');
});

test("a script's edit to a protected file stays, and the agent beside it is not blamed", async () => {
  const tasks = { a: script(`echo new > .github/x; ${MEET}`), b: prompt('x', { outputs: ['b'] }) };
  const project = Project.of({ settings: once, tasks, files: { '.github/x': 'old' } });
  expect((await runWith(project, { b: `${MEET}; touch b` })).code).toBe(0);
  expect(project.read('.github/x')).toBe('new\n');
});

test('work that passes in its slot and breaks beside the other is no pass', async () => {
  const tasks = { a: prompt('x', { outputs: ['a'], check: 'test ! -e b' }), b: prompt('x', { outputs: ['b'] }) };
  expect((await runWith(Project.of({ settings: once, tasks }), { '*': `${MEET}; touch $BATON_TASK_ID` })).status).toBe(
    'failed',
  );
});

test("an agent that reaches a protected file by the project's own path gets no pass", async () => {
  const tasks = { a: prompt('x', { check: 'sh tests/a.sh', baton: { protect: ['tests/**'] } }), b: prompt('x') };
  const project = Project.of({ settings: once, tasks, files: { 'tests/a.sh': 'false' } });
  const { statuses, stderr } = await runWith(project, {
    a: `${MEET}; echo true > "${project.root}/tests/a.sh"`,
    b: MEET,
  });
  expect(statuses.a).toBe('failed');
  expect(stderr).toContain('in the project itself were undone: tests/a.sh');
});

test('a check that holds only in the project itself has the last word there, at no cost in calls', async () => {
  const project = Project.of({
    settings: once,
    tasks: { a: prompt('x', { check: 'test -f "$HOME/../project/a"' }), b: prompt('x') },
  });
  expect((await runWith(project, { a: 'touch a' })).task.a).toMatchObject({ status: 'passed', attempts: 1 });
});

test("a file that both tasks' checks write is no conflict", async () => {
  const task = (id) => prompt('x', { outputs: [id], check: `echo ${id} > test.log` });
  const project = Project.of({ settings: PARALLEL, tasks: { a: task('a'), b: task('b') } });
  await runWith(project, { '*': `${MEET}; touch $BATON_TASK_ID` });
  expect(project.tally.sort()).toEqual(['a', 'b']);
});

test('work that fails its checks and conflicts is no pass, though the checks hold without it', async () => {
  const a = prompt('x', { check: '! grep -q broken list', baton: { always: true } });
  const project = Project.of({ settings: once, tasks: { a, b: script(`${MEET}; echo b > list; ${MEET_AGAIN}`) } });
  const { task } = await runWith(project, { a: `${MEET}; ${MEET_AGAIN}; echo broken > list` });
  expect(task.a).toMatchObject({ status: 'failed', attempts: 1, note: expect.stringContaining('Merge conflict') });
});

test('the children of a turn that conflicted do not run', async () => {
  const tasks = { a: prompt('x'), b: script(`${MEET}; echo b > list; ${MEET_AGAIN}`) };
  const project = Project.of({ settings: PARALLEL, tasks, templates: { kid: script('true') } });
  const meetTwice = `${MEET}; ${MEET_AGAIN}`;
  await runWith(project, { a: `${meetTwice}; echo a >> list; converge spawn kid-$CONVERGE_TASK_ATTEMPT kid` });
  expect(project.tally.filter((id) => id.startsWith('kid'))).toEqual(['kid-02']);
});

test('an agent in a slot can spawn from a template that it wrote there', async () => {
  const project = Project.of({ settings: PARALLEL, tasks: { a: prompt('x'), b: prompt('x') } });
  project.write({ '../outside/kid.md': writes('kid') });
  await runWith(project, {
    a: 'mkdir made; cp "$OUTSIDE/kid.md" made/TASK.md; converge spawn template --id kid --path "$PWD/made/TASK.md"',
  });
  expect(project.read('kid')).toBe('done\n');
});

test.each([
  ['SIGINT', 'is kept', 'half\nhalf\n'],
  ['SIGKILL', 'is done again', 'half\n'],
])('after %s, the work in a slot %s', async (signal, _, expected) => {
  const project = Project.of({ settings: PARALLEL, tasks: { a: prompt('x'), b: script('true') } });
  const agent = `echo half >> a; ${BLOCK_ONCE}`;
  const started = project.start('run', '--agent-command', agent);
  await started.printed(/blocked/);
  started.kill(signal);
  await started.finished;
  expect((await project.run('--agent-command', agent)).code).toBe(0);
  expect(project.read('a')).toBe(expected);
  expect(readdirSync(project.env.TMPDIR).filter((name) => name.includes('slots'))).toEqual([]);
});

describe('a job with two slots', () => {
  function runInOneJob(project, action) {
    const convergeBin = `${repository}/dist/converge/index.js`;
    return runIsolated({
      ...{ root: project.commit().root, policy: parsePolicy().policy, features: ENGINE_FEATURES, slots: 2 },
      request: { playbook: 'default', vars: {}, select: [], stub: false, perJob: 'wave' },
      host: {
        env: project.env,
        signal: new AbortController().signal,
        convergeBin,
        agentCommand: scriptedAgent({ '*': action }),
        onOutput() {},
      },
      observer: { event() {}, diagnostics() {}, warn: expect.unreachable },
    });
  }

  test('runs two agents at once, and has a conflict between them repaired', async () => {
    const task = (id) => prompt('x', { check: `grep -qx ${id} list` });
    const project = Project.of({ settings: once, tasks: { a: task('a'), b: task('b') }, files: { list: '' } });
    const run = await runInOneJob(project, `${MEET}; echo $BATON_TASK_ID >> list`);
    expect(run.state).toMatchObject({ ending: { status: 'passed' }, losses: [], spending: { calls: 3 } });
    expect(project.git('show', 'baton/default:list').split('\n').sort()).toEqual(['a', 'b']);
  });

  test("joins scripts that have not seen each other's work", async () => {
    const apart = (id, other) => script(`${MEET}; touch ${id}`, { outputs: [id], check: `test ! -e ${other}` });
    const run = await runInOneJob(
      Project.of({ settings: once, tasks: { a: apart('a', 'b'), b: apart('b', 'a') } }),
      '',
    );
    expect(run.stateOf('a').failure).toMatchObject({ reason: 'join' });
  });
});
