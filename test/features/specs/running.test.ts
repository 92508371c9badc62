import { expect, test } from 'vitest';
import { script } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { judges, spec, specAgent } from '../../support/specs.js';

const FOLDER = 'docs/specs';

function withSpecs(specs, files = {}) {
  const inFolder = Object.entries(specs).map(([id, text]) => [`${FOLDER}/${id}.md`, text]);
  return new Project({ 'README.md': 'A project\n', ...Object.fromEntries(inFolder), ...files });
}

const build = (project, agent = specAgent(), ...flags) =>
  project.run('--spec', FOLDER, '--agent-command', agent, ...flags);

test('in place and with no git: the agent runs although the checks hold, and what is built is marked complete', async () => {
  const project = withSpecs({
    a: spec('Status: Ready\nDepends on: b, old'),
    b: spec(),
    old: spec('Status: Done'),
    later: spec('Status: Draft'),
  });
  const { code, statuses, task } = await build(project);
  expect([code, statuses]).toEqual([0, { a: 'passed', b: 'passed', old: 'skipped', later: 'skipped' }]);
  expect(task.a.criteria).toMatchObject([{ verdict: 'pass', evidence: 'Seen in the files' }]);
  expect(project.read(`${FOLDER}/a.md`)).toContain('Status: Complete\n');
  expect(project.read(`${FOLDER}/later.md`)).toContain('Draft');

  expect((await build(project)).code).toBe(0);
  expect(project.tally).toEqual(['work b', 'verifier b', 'work a', 'verifier a']);
  expect((await project.json('status')).statuses).toEqual(statuses);
  expect((await project.baton('inspect', 'a')).stdout).toContain("criteria, by a model's judgement");
});

test('isolated: the branch has the work and the status, and an edited spec alone is built again', async () => {
  const project = withSpecs({ a: spec('Status: Ready'), b: spec('Status: Ready') }).commit();
  const { code, branch } = await build(project, specAgent(), '--isolated');
  expect([code, branch, project.git('status', '--porcelain')]).toEqual([0, 'baton/docs-specs', '']);
  expect(project.git('log', '--format=%s', `main..${branch}`).split('\n')).toEqual([
    'Mark 2 specs complete',
    'b: A spec',
    'a: A spec',
  ]);
  expect(project.readOutside('prompt-verifier-a-01')).toContain('+built');

  project.write({ [`${FOLDER}/a.md`]: spec('Status: Ready, again') }).commit();
  expect((await build(project, specAgent('echo more >> a.txt', judges('fail')), '--isolated')).code).toBe(1);
  expect(project.tally.filter((call) => call === 'work b')).toHaveLength(1);
  expect(project.git('diff', '--name-only', 'main', branch)).toBe('a.txt\nb.txt');
});

test('a draft holds back what depends on it', async () => {
  const project = withSpecs({
    a: spec('Status: Draft'),
    b: spec('Depends on: a'),
    c: spec('Depends on: b'),
    d: spec(),
  });
  const { code, statuses, reason } = await build(project);
  expect([code, statuses]).toEqual([1, { a: 'skipped', b: 'blocked', c: 'blocked', d: 'passed' }]);
  expect(reason).toContain('a is a draft, and holds back b, c');
});

test("a verifier's fail goes back as feedback; it hears nothing of the worker, and can change nothing", async () => {
  const project = withSpecs({ a: spec() });
  const verifier = `ls -A .converge/journal/*/tasks/*/attempts >> "$OUTSIDE/seen"; touch meddled
if [ -f second ]; then ${judges()}; else ${judges('fail', 'No second file')}; fi`;
  const { code, task } = await build(
    project,
    specAgent('echo Trust me; [ ! -f first ] || touch second; touch first', verifier),
  );
  expect([code, task.a.attempts, project.has('meddled'), project.readOutside('seen')]).toEqual([0, 2, false, '']);
  expect(project.readOutside('prompt-work-a-02')).toContain('No second file');
  expect(project.readOutside('prompt-verifier-a-02')).not.toMatch(/Trust me|No second file/);
});

test.each([
  ['prose', 'echo All criteria pass'],
  ['its own prompt', 'cat "$prompt"'],
  ['a criterion left out', `echo '{"criteria": [{"id": 1, "verdict": "pass", "evidence": "x"}]}'`],
  ['no evidence', judges('pass', ' ')],
  ['another verdict', judges('probably')],
  ['a crash', `${judges()}; exit 1`],
])('an answer with %s is no pass, and the work is not paid for again', async (_, verifier) => {
  const project = withSpecs({ a: spec('Status: Ready', ['`test -f README.md` passes', 'It is good']) });
  const { code, task } = await build(project, specAgent(undefined, verifier));
  expect([code, task.a.note, project.read(`${FOLDER}/a.md`)]).toEqual([
    1,
    expect.stringContaining('verifier'),
    expect.stringContaining('Ready'),
  ]);
  expect((await build(project)).code).toBe(0);
  expect(project.tally).toEqual(['work a', 'verifier a', 'verifier a', 'verifier a']);
});

test('a verifier that thinks again is taken at its last word', async () => {
  const verifier = `echo '\`\`\`json'; ${judges()}; echo '\`\`\`'; echo No, rather:; ${judges('fail')} | sed 's/,/,\\n/g'`;
  expect((await build(withSpecs({ a: spec() }), specAgent(undefined, verifier))).task.a.criteria).toMatchObject([
    { verdict: 'fail' },
  ]);
});

test.each([[[]], [['--isolated']]])(
  'a criterion that needs a person pauses the run until one approves %j',
  async (flags) => {
    const project = withSpecs({ a: spec() }).commit();
    const agent = specAgent(undefined, judges('needs a person'));
    expect(await build(project, agent, ...flags)).toMatchObject({ code: 3, statuses: { a: 'waiting' } });
    expect((await project.baton('review', 'a', '--approve')).code).toBe(0);
    expect([(await build(project, agent, ...flags)).code, project.tally]).toEqual([0, ['work a', 'verifier a']]);
  },
);

test('work that was set aside is done again, although the old checks hold', async () => {
  const project = withSpecs({ a: spec() }).commit();
  await build(project, specAgent(undefined, 'echo Hm'), '--isolated');
  expect((await build(project, specAgent(), '--isolated')).code).toBe(0);
  expect(project.git('show', 'baton/docs-specs:a.txt')).toBe('built');
});

test('an agent may not change a spec, and may change the protected files that its spec names', async () => {
  const text = `${spec()}\n## Affected files\n\n| Action | File |\n|---|---|\n| Edit | \`CLAUDE.md\` |\n| Edit | \`${FOLDER}/a.md\` |\n`;
  const project = withSpecs({ a: text });
  const { task } = await build(project, specAgent(`echo x > CLAUDE.md; echo Status: Done > ${FOLDER}/a.md`));
  expect([task.a.status, project.read(`${FOLDER}/a.md`), project.has('CLAUDE.md')]).toEqual(['failed', text, true]);
  expect(task.a.note).not.toContain('CLAUDE.md');
});

test('any task can ask for a verifier', async () => {
  const project = Project.of({
    tasks: { a: script('touch a', { outputs: ['a'], baton: { verify: ['It is {{mood}}'] }, vars: { mood: 'kind' } }) },
  });
  const { code, task } = await project.run('--agent-command', specAgent(undefined, judges('fail')));
  expect([code, task.a.attempts, task.a.note]).toEqual([1, 3, `by a model's judgement, it does not meet "It is kind"`]);
});

test('a brief is split into specs, which must be valid, and none is built', async () => {
  const project = new Project({ 'docs/features/x/brief.md': '# X\n\nMake an X.' });
  project.write({ '../outside/good.md': spec() });
  const work = `mkdir -p docs/features/x/specs; cd $_; if [ -f a.md ]; then cp "$OUTSIDE/good.md" a.md; else echo '# A' > a.md; fi`;
  const { code } = await project.run('--spec', 'docs/features/x', '--agent-command', specAgent(work));
  expect([code, project.tally]).toEqual([0, ['work decompose', 'work decompose']]);
  expect(project.readOutside('prompt-work-decompose-02')).toContain('a has no check');
  expect((await project.baton('plan', '--spec', 'docs/features/x')).stdout).toContain('$ test -f README.md');
});

test('a path that holds no spec is refused by name', async () => {
  const project = withSpecs({ README: '' });
  for (const path of [FOLDER, 'docs/spex', '../outside']) {
    expect(await project.baton('run', '--spec', path)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(path),
    });
  }
});
