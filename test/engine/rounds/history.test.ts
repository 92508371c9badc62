import { describe, expect, test } from 'vitest';
import { DIR, prompt, script } from '../../support/playbooks.js';
import { Project } from '../../support/project.js';
import { spec, specAgent } from '../../support/specs.js';

/** What people do around a run's branch, with no pull request to tell of it. */

const BRANCH = 'baton/default';
const BUILD = 'echo "$CONVERGE_TASK_ATTEMPT" > "$BATON_TASK_ID.txt"';
const builds = (id: string) => prompt(`Build ${id}.`, { check: `test -f ${id}.txt` });
const taskFile = (id: string) => `${DIR}/tasks/${id}/TASK.md`;
const run = (project: Project, work = BUILD, ...flags: string[]) =>
  project.run('--isolated', '--agent-command', specAgent(work), ...flags);
const changedOn = (project: Project, branch = BRANCH) => project.git('diff', '--name-only', 'main', branch).split('\n');

async function built(...ids: string[]): Promise<Project> {
  const project = Project.of({ tasks: Object.fromEntries(ids.map((id) => [id, builds(id)])) }).commit();
  expect((await run(project)).status).toBe('passed');
  return project;
}

function commitOnBranch(project: Project, files, branch = BRANCH): string {
  project.git('checkout', branch);
  const commit = project.write(files).commit().git('rev-parse', 'HEAD');
  project.git('checkout', 'main');
  return commit;
}

test.each([
  ['a squash', ['merge', '--squash', BRANCH]],
  ['a merge commit', ['merge', '--no-ff', '--no-commit', BRANCH]],
])('work that people removed after %s does not come back', async (_, merge) => {
  const project = await built('a');
  project.git(...merge);
  project.commit().remove('a.txt');
  const result = await run(project.write({ [taskFile('b')]: builds('b') }).commit());
  expect(result).toMatchObject({ status: 'passed', usage: { calls: 1 } });
  expect(result.warnings).toEqual([expect.stringContaining('a no longer holds')]);
  expect(changedOn(project)).toEqual(['b.txt']);
});

test("a person's commit that was merged with the work does not come back either", async () => {
  const project = await built('a');
  commitOnBranch(project, { 'note.txt': 'mine' });
  project.git('merge', '--squash', BRANCH);
  project.commit().remove('note.txt');
  await run(project.write({ [taskFile('b')]: builds('b') }).commit());
  expect(project.git('log', '--format=%s', `main..${BRANCH}`)).toBe('b');
});

test('new work may not break a merged task that still holds', async () => {
  const project = await built('a');
  project.git('merge', BRANCH);
  await run(project.write({ [taskFile('b')]: builds('b') }).commit(), `${BUILD}; [ $BATON_TASK_ID = a ] || rm a.txt`);
  expect(project.git('ls-tree', '--name-only', BRANCH)).toContain('a.txt');
});

describe('a withdrawn task', () => {
  test('loses its commit, and is built anew if it comes back', async () => {
    const project = await built('a', 'b');
    project.remove(`${DIR}/tasks/a`);
    await run(project.commit());
    expect(changedOn(project)).toEqual(['b.txt']);
    await run(project.write({ [taskFile('a')]: builds('a') }).commit());
    expect(project.tally).toEqual(['work a', 'work b', 'work a']);
  });

  test("is undone on top of a person's commit, which stays as it is", async () => {
    const project = await built('a', 'b');
    const theirs = commitOnBranch(project, { 'note.txt': 'mine' });
    project.remove(`${DIR}/tasks/a`);
    await run(project.commit());
    await run(project.write({ 'other.txt': '' }).commit());
    expect(changedOn(project)).toEqual(['b.txt', 'note.txt']);
    expect(project.git('rev-list', BRANCH)).toContain(theirs);
  });
});

test('a renamed task keeps its work, and is not paid for again', async () => {
  const project = await built('a');
  project.git('mv', `${DIR}/tasks/a`, `${DIR}/tasks/first`);
  expect((await run(project.commit())).statuses).toEqual({ first: 'passed' });
  expect((await run(project.write({ 'other.txt': '' }).commit())).status).toBe('passed');
  expect(changedOn(project)).toEqual(['a.txt']);
  expect(project.tally).toEqual(['work a']);
});

test("an agent's work follows its task from a merged branch, and a script after it runs again", async () => {
  const project = await built('a');
  project.git('checkout', '-b', 'topic');
  project.write({ [taskFile('b')]: builds('b'), [taskFile('deploy')]: script('true') }).commit();
  await run(project);
  project.git('checkout', 'main');
  project.git('merge', '--squash', 'topic');
  const before = project.tally;
  expect((await run(project.commit())).statuses).toEqual({ a: 'passed', b: 'passed', deploy: 'passed' });
  expect(project.tally).toEqual([...before, 'deploy']);
  expect(changedOn(project)).toEqual(['a.txt', 'b.txt']);
});

describe('a spec that is edited while its agent works', () => {
  const FILE = 'docs/specs/a.md';
  const first = spec('**Status:** Ready', ['`test -f a.txt` passes']);
  const editsTo = (project: Project, text: string): string => {
    project.write({ '../outside/edited': text });
    const commit = `git -C "${project.root}" -c user.name=T -c user.email=t@example.com commit -qam Edit`;
    return `${BUILD}; if [ -e "$OUTSIDE/edited" ]; then mv "$OUTSIDE/edited" "${project.path(FILE)}"; ${commit}; fi`;
  };

  test('is built again for its new text', async () => {
    const project = new Project({ [FILE]: first }).commit();
    const work = editsTo(project, `${first}- [ ] \`grep -q 02 a.txt\` passes\n`);
    expect((await run(project, work, '--spec', 'docs/specs')).status).toBe('passed');
    expect(project.git('show', 'baton/docs-specs:a.txt')).toBe('02');
  });

  test('does not pass while the new text has errors', async () => {
    const project = new Project({ [FILE]: first }).commit();
    const result = await run(project, editsTo(project, `---\nchecks: [\n---\n${first}`), '--spec', 'docs/specs');
    expect(result).toMatchObject({ status: 'paused', reason: expect.stringContaining('has errors there') });
  });
});

test('a spec whose merge was reverted is neither built again nor marked complete', async () => {
  const project = new Project({
    'docs/specs/a.md': spec('**Status:** Ready', ['`test -f docs/specs/a.md` passes']),
  }).commit();
  await run(project, BUILD, '--spec', 'docs/specs');
  project.git('merge', '--squash', 'baton/docs-specs');
  project.commit().git('revert', '--no-edit', 'HEAD');
  await run(project, BUILD, '--spec', 'docs/specs');
  expect(project.git('diff', '--name-only', 'main', 'baton/docs-specs')).toBe('');
});
