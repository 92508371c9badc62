import { expect, test } from 'vitest';
import { Project } from '../../support/project.js';
import { specAgent } from '../../support/specs.js';

async function withPack(name, files) {
  const project = new Project({ '.github/baton.yml': 'tasks: {always: true}', ...files });
  await project.baton('add', name);
  const run = (vars, work) => {
    const flags = Object.entries(vars).flatMap(([key, value]) => ['--var', `${key}=${value}`]);
    project.write({ '../outside/tally': '' });
    return project.run(name, ...flags, '--agent-command', specAgent(work));
  };
  return { project, run };
}

test('bugfix: rewording a bug retries only the fix, and the next bug starts from the beginning', async () => {
  const { project, run } = await withPack('bugfix', { code: 'bad' });
  const work = `case $BATON_TASK_ID:$CONVERGE_VAR_BUG in
02*:next) echo 'grep -q better code' >> t.sh;; 02*) echo 'grep -q good code' > t.sh;;
03*:clear) echo good > code;; 03*:next) echo better >> code;; esac`;
  const fix = (bug) => run({ file: 't.sh', bug, test: '[ ! -f t.sh ] || bash -e t.sh' }, work);
  expect((await fix('vague')).code).toBe(1);

  expect((await fix('clear')).code).toBe(0);
  expect(project.tally).toEqual(['work 03-fix', 'verifier 03-fix']);

  expect((await fix('next')).code).toBe(0);
  expect(project.tally).toContain('work 02-reproduce');
});

const MIGRATE = { files: '*.txt', change: 'Say new', check: 'grep -q new "$FILE"', test: 'true' };

test('migrate: tests that it breaks are repaired, even if their command was wrong at first', async () => {
  const { project, run } = await withPack('migrate', { 'a.txt': 'old keep' });
  const work = 'if grep -q "it is lost" "$prompt"; then echo new keep; else echo new; fi > a.txt';
  const test = 'grep -q keep a.txt || { echo it is LOST | tr A-Z a-z; exit 1; }';
  await run({ ...MIGRATE, test: 'no-such-runner' }, work);
  expect((await run({ ...MIGRATE, test }, work)).code).toBe(0);
  expect(project.read('a.txt')).toBe('new keep\n');
});

test('migrate: a file that is added later is migrated, and no other', async () => {
  const { project, run } = await withPack('migrate', { 'a.txt': 'old' });
  const work = 'echo new > "$CONVERGE_VAR_FILE"';
  await run(MIGRATE, work);
  project.write({ 'b.txt': 'old' });
  expect((await run(MIGRATE, work)).code).toBe(0);
  expect(project.tally).toEqual([expect.stringContaining('b-txt')]);
});

test.each(['no-such-linter "$FILE"', '! no-such-linter "$FILE"'])(
  'migrate: the check %s calls no agent',
  async (check) => {
    const { project, run } = await withPack('migrate', { 'a.txt': 'old' });
    expect(await run({ ...MIGRATE, check }, '')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The check cannot run'),
    });
    expect(project.readOutside('tally')).toBe('');
  },
);

test('feature: the design that follows an edited brief can be approved', async () => {
  const { project, run } = await withPack('feature', { 'README.md': '', 'docs/features/x/brief.md': '# X' });
  const work = `cd docs/features/x; case $BATON_TASK_ID in
01-*) echo '\`README.md\`' > research.md;;
02-*) printf '## %s\\n' Approach Alternatives Risks 'Open questions' > design.md;; esac`;
  const designAndApprove = async () => {
    await run({ feature: 'x' }, work);
    await project.baton('review', '02-design', '--approve');
    return run({ feature: 'x' }, work);
  };
  await designAndApprove();
  project.write({ 'docs/features/x/brief.md': '# X, and more' });
  expect((await designAndApprove()).statuses['02-design']).toBe('passed');
});
