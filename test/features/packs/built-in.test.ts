import { expect, test } from 'vitest';
import { Project } from '../../support/project.js';
import { spec, specAgent } from '../../support/specs.js';

async function withPack(name, files, vars, work) {
  const project = new Project(files);
  await project.baton('add', name);
  const flags = Object.entries(vars).flatMap(([key, value]) => ['--var', `${key}=${value}`]);
  expect((await project.json('validate', name, ...flags)).diagnostics).toEqual([]);
  return { project, run: () => project.run(name, ...flags, '--agent-command', specAgent(work)) };
}

test('the packs are listed, and a slip in a name is caught', async () => {
  const project = new Project();
  await project.baton('add', 'skills');
  expect((await project.baton('add', '--list')).stdout).toMatch(/bugfix.*coverage.*feature.*migrate.*✓ skills/s);
  expect(project.read('.claude/skills/operating-runs/SKILL.md')).toContain('name: operating-runs');
  expect((await project.baton('add', 'bugfx')).stderr).toContain('Did you mean "bugfix"');
});

test('feature: research, a design that waits for review, and then specs', async () => {
  const work = `cd docs/features/x; case $BATON_TASK_ID$CONVERGE_TASK_ATTEMPT in
01-research01) echo 'See \`src/made-up.js\`' > research.md;;
01-*) echo 'See \`README.md:1\`' > research.md;;
02-*) printf '## %s\\n' Approach Alternatives Risks 'Open questions' > design.md;;
03-*) mkdir specs; cp "$OUTSIDE/a.md" specs;; esac`;
  const files = { 'README.md': '', 'docs/features/x/brief.md': '# X', '../outside/a.md': spec() };
  const { project, run } = await withPack('feature', files, { feature: 'x' }, work);
  expect(await run()).toMatchObject({
    code: 3,
    task: { '01-research': { attempts: 2 }, '02-design': { status: 'waiting' } },
  });
  await project.baton('review', '02-design', '--approve');
  expect([(await run()).code, project.has('docs/features/x/specs/a.md')]).toEqual([0, true]);
});

test('bugfix: the test must fail first, and the fix may not touch it', async () => {
  const work = `case $BATON_TASK_ID$CONVERGE_TASK_ATTEMPT in
02-reproduce01) echo true > t/bug.sh;; 02-*) echo 'grep right answer' > t/bug.sh;;
03-fix01) echo true > t/bug.sh;; 03-*) echo right > answer;; esac`;
  const vars = { file: 't/bug.sh', bug: 'The answer is wrong', test: 'for t in t/*; do bash $t || exit 1; done' };
  const { project, run } = await withPack('bugfix', { answer: 'wrong', 't/old.sh': 'true' }, vars, work);
  expect((await run()).tasks.map(({ status, attempts }) => `${status} ${attempts}`)).toEqual([
    'passed 0',
    'passed 2',
    'passed 2',
  ]);
  expect(project.read('t/bug.sh')).toContain('grep');
});

test('migrate: a task for each file that needs it', async () => {
  const files = {
    'src/a.js': 'var a',
    'src/deep/é b.js': 'var b',
    'src/done.js': 'let c',
    'src/node_modules/d.js': 'var d',
  };
  const vars = { files: 'src/**/*.js', change: 'Use let', check: '! grep var "$FILE"', test: 'test -s src/a.js' };
  const { project, run } = await withPack('migrate', files, vars, 'sed -i s/var/let/ "$CONVERGE_VAR_FILE"');
  expect([(await run()).code, project.tally.length]).toEqual([0, 2]);
  expect(Object.keys(files).map((file) => project.read(file))).toEqual(['let a', 'let b', 'let c', 'var d']);
});

test.each([
  ['src', 'true'],
  ['src/*', 'rm src/a.js'],
  ['src/*', 'echo let a > src/a.js; echo > test/a'],
])('migrate: %s with the agent %j is no pass', async (files, work) => {
  const vars = { files, change: 'Use let', check: '! grep var "$FILE"', test: 'ls' };
  expect((await (await withPack('migrate', { 'src/a.js': 'var a', 'test/a': 'x' }, vars, work)).run()).code).toBe(1);
});

test('coverage: added tests are kept, and deleting source to raise it is not', async () => {
  const work = 'case $CONVERGE_TASK_WAVE in 0) rm src/b;; 1) touch t/b;; esac';
  const vars = { source: 'src/**', measure: 'echo $((100 * $(ls t | wc -l) / $(ls src | wc -l)))', test: 'ls t' };
  const { project, run } = await withPack('coverage', { 'src/a': '', 'src/b': '', 't/a': '' }, vars, work);
  const { code, task } = await run();
  expect([code, task.raise.note, task.raise.scores[1].kept, project.has('src/b')]).toEqual([
    0,
    'score 50 → 100',
    false,
    true,
  ]);
});
