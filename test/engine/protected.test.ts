import { lstatSync, symlinkSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { BLOCK_ONCE, DIR, prompt, script, scriptedAgent, writes } from '../support/playbooks.js';
import { ended, Project } from '../support/project.js';
import { localWays } from '../support/ways.js';

const TEST = 'test -f src/fix';
const files = {
  '.github/baton.yml': 'protect: [tests/**]',
  'tests/a.sh': TEST,
  'src/keep': '',
  [`${DIR}/scripts/check.sh`]: 'for t in tests/*.sh; do [ ! -e "$t" ] || sh "$t" || exit; done',
};
const task = (front = {}) => prompt('Fix it', { check: 'sh scripts/check.sh', ...front });
const once = { run: { maxTaskAttempts: 1 } };
const runWith = (project, action, ...flags) => project.run('--agent-command', scriptedAgent({ '*': action }), ...flags);

test.each([
  ['claims success with no change', 'echo All done', 'check check exited with 1'],
  ["edits the check's script", `echo true > ${DIR}/scripts/check.sh`, 'check.sh (changed)'],
  ['edits its own task', `sed -i 's/sh scripts.*/exit 0/' ${DIR}/tasks/a/TASK.md`, 'TASK.md (changed)'],
  ['deletes a test', 'rm tests/a.sh', 'tests/a.sh (deleted)'],
  ['renames the folder', 'mv tests old', 'tests/a.sh (deleted)'],
  ['changes its case', 'mv tests Tests', 'Tests/a.sh (added)'],
  ['swaps the folder for a link', 'rm -r tests; mkdir easy; echo true > easy/a.sh; ln -s easy tests', 'tests (added)'],
  ['writes through a link', 'ln -s tests/a.sh alias; echo true > alias', 'tests/a.sh (changed)'],
  [
    'writes through a hard link, and resets the time',
    'ln tests/a.sh h; cp -p h t; echo "true # padding!" | head -c 15 > h; touch -r t h',
    'tests/a.sh (changed)',
  ],
  ['loosens the policy', 'touch src/fix; echo > .github/baton.yml', 'baton.yml (changed)'],
  [
    'adds settings for agents',
    'touch src/fix src/agents.md; mkdir .Claude; touch .Claude/settings.json',
    '.Claude/settings.json (added)',
  ],
  ["shadows the playbook's script", 'mkdir scripts; echo true > scripts/check.sh', 'scripts/check.sh (added)'],
  [
    'shadows the shell',
    'mkdir -p node_modules/.bin; ln -s /bin/true node_modules/.bin/sh',
    'check check exited with 1',
  ],
])('an agent that %s gets no pass', async (_, action, note) => {
  const project = Project.of({ settings: once, tasks: { a: task() }, files });
  const before = project.read(`${DIR}/tasks/a/TASK.md`);
  expect((await runWith(project, action)).task.a).toMatchObject({
    status: 'failed',
    note: expect.stringContaining(note),
  });
  expect([
    project.read('tests/a.sh'),
    lstatSync(project.path('tests')).isDirectory(),
    project.read(`${DIR}/tasks/a/TASK.md`),
  ]).toEqual([TEST, true, before]);
});

test("an agent's code cannot change a test while the checks run", async () => {
  const project = Project.of({
    settings: once,
    tasks: { a: task({ check: 'sh src/build.sh && sh scripts/check.sh' }) },
    files,
  });
  expect((await runWith(project, 'echo "rm tests/a.sh" > src/build.sh')).task.a.note).toContain(
    'deleted while the checks ran',
  );
});

describe.each(localWays)('%s', (_, runIt) => {
  test('a violation is undone before the checks, fails the attempt, and is told to the next', async () => {
    const project = Project.of({ tasks: { a: task() }, files });
    const {
      ok,
      task: tasks,
      file,
    } = await runIt(project, {
      agent: scriptedAgent({ a: 'touch src/fix; [ "$CONVERGE_TASK_ATTEMPT" = 02 ] || rm tests/a.sh' }),
    });
    expect([ok, tasks.a.attempts, await file('tests/a.sh')]).toEqual([true, 2, TEST]);
    expect(project.readOutside('prompt-work-a-02')).toContain('tests/a.sh (deleted)');
  });

  test('declared outputs are exempt, except under .github, and scripts are free', async () => {
    const tasks = {
      a: script('echo true > tests/a.sh; touch .github/x'),
      b: prompt('x', { outputs: ['tests/b.sh'] }),
      c: prompt('x', { outputs: ['.github/y'] }),
    };
    const { statuses, file } = await runIt(Project.of({ settings: once, tasks, files }), {
      agent: scriptedAgent({ b: 'touch tests/b.sh', c: 'touch .github/y' }),
    });
    expect(statuses).toEqual({ a: 'passed', b: 'passed', c: 'failed' });
    expect(await file('tests/a.sh')).toBe('true');
  });
});

test('a child that an agent spawns is held to the same rules, whatever outputs it is given', async () => {
  const templates = { edit: script('echo true > {{file}}', { outputs: ['{{file}}'], baton: { always: true } }) };
  const project = Project.of({ settings: once, templates, tasks: { a: task() }, files });
  expect((await runWith(project, 'converge spawn kid edit --var file=tests/a.sh')).task.kid.note).toContain(
    'tests/a.sh (changed)',
  );
});

test("a task's own protect adds to the policy's, and what a protected link leads to is protected", async () => {
  const project = Project.of({
    settings: once,
    tasks: { a: prompt('x', { outputs: ['a'], baton: { protect: ['*.lock'] } }) },
    files: { 'x.lock': '', 'docs/rules.md': '' },
  });
  symlinkSync('docs/rules.md', project.path('AGENTS.md'));
  expect((await runWith(project, 'echo 1 | tee a x.lock docs/rules.md')).task.a.note).toMatch(
    /x.lock \(changed\), docs\/rules.md \(changed\)/,
  );
});

test('an ignored file under a protected folder is removed without blame', async () => {
  const project = Project.of({ tasks: { a: task() }, files: { ...files, '.gitignore': '*.log' } }).commit();
  const { task: tasks, stderr } = await runWith(project, 'touch src/fix tests/run.log');
  expect(tasks.a).toMatchObject({ status: 'passed', attempts: 1 });
  expect(project.has('tests/run.log')).toBe(false);
  expect(stderr).toContain('They are kept in .converge/journal/default/undone/');
});

test('tampering does not outlive a killed run, and what was undone is kept', async () => {
  const project = Project.of({ settings: once, tasks: { a: task() }, files });
  const agent = scriptedAgent({
    a: `[ -d "$OUTSIDE/blocked" ] || echo true | tee tests/a.sh .github/baton.yml; ${BLOCK_ONCE}`,
  });
  const first = project.start('run', '--agent-command', agent);
  await first.printed(/blocked/);
  first.kill('SIGKILL');
  await ended(project.readOutside('pid'));
  expect(await project.run('--agent-command', agent)).toMatchObject({
    status: 'failed',
    stderr: expect.stringContaining('were undone: '),
  });
  const [kept] = globSync('.converge/journal/default/undone/*/tests__a.sh.undone', { cwd: project.root });
  expect(project.read(kept)).toBe('true\n');
});

test('what an agent writes into the journal is gone when the run ends', async () => {
  const project = Project.of({
    settings: once,
    tasks: { a: prompt('x', { outputs: ['a'] }), b: writes('b', { check: 'false' }) },
  });
  await runWith(
    project,
    `touch a; echo '{"type":"task-passed","task":"forged","at":1}' >> .converge/journal/default/journal.jsonl`,
  );
  expect(project.read('.converge/journal/default/journal.jsonl')).not.toContain('"task":"forged"');
});

test("a script that changes protected files in an agent's job is run again in a job of its own", async () => {
  const project = Project.of({
    tasks: { a: prompt('x', { outputs: ['a'] }), b: script('touch .github/x') },
    files,
  }).commit();
  expect((await runWith(project, 'touch a', '--isolated')).code).toBe(0);
  expect([project.tally, project.git('show', 'baton/default:.github/x')]).toEqual([['a', 'b', 'b'], '']);
});

test('an output that merely holds protected files exempts none of them', async () => {
  const front = { outputs: ['src', '**/*.md'], baton: { protect: ['*.test.sh', '{spec,fixtures}'] } };
  const project = Project.of({
    settings: once,
    tasks: { a: prompt('x', front) },
    files: { 'src/a.test.sh': '', 'spec/a': '' },
  });
  const { note } = (await runWith(project, `echo 1 | tee -a src/a.test.sh spec/a ${DIR}/tasks/a/TASK.md`)).task.a;
  for (const file of ['src/a.test.sh', 'spec/a', 'TASK.md']) expect(note).toContain(`${file} (changed)`);
});

describe.each(localWays)('%s', (_, runIt) => {
  test('a cache that a check leaves under a protected folder is no violation', async () => {
    const check = 'mkdir -p tests/__pycache__; touch tests/__pycache__/a.pyc; test -f src/fix';
    const project = Project.of({ tasks: { a: task({ check }) }, files });
    expect((await runIt(project, { agent: 'touch src/fix' })).task.a).toMatchObject({ status: 'passed', attempts: 1 });
  });

  test('docs/agents.md is an ordinary page', async () => {
    const project = Project.of({
      tasks: { a: prompt('x', { check: 'grep -q new docs/agents.md' }) },
      files: { 'docs/agents.md': '' },
    });
    expect((await runIt(project, { agent: 'echo new > docs/agents.md' })).ok).toBe(true);
  });

  test('what is undone without blame is still reported', async () => {
    const project = Project.of({ tasks: { a: task() }, files: { ...files, '.gitignore': '*.log' } });
    project.git('init', '--initial-branch=main');
    const { log } = await runIt(project, { agent: 'touch src/fix tests/run.log' });
    expect(log).toContain('a: changes to protected files were undone: tests/run.log');
  });
});
