import { describe, expect, test } from 'vitest';
import { DIR, playbook, prompt, script } from '../../support/playbooks.js';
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

describe("on the run's branch, a person", () => {
  const SPECS = 'baton/docs-specs';
  const FILE = 'docs/specs/a.md';
  const runSpecs = (project: Project, work = BUILD) => run(project, work, '--spec', 'docs/specs');
  const does = (project: Project, commands: string, branch = BRANCH) =>
    project.shell(
      `git() { command git -c user.name=T -c user.email=t@example.com "$@"; }; git checkout -q ${branch}; ${commands}; git checkout -q main`,
    );

  async function builtSpec(): Promise<Project> {
    const project = new Project({ [FILE]: spec('**Status:** Ready', ['`test -f a.txt` passes']) }).commit();
    await runSpecs(project);
    return project;
  }

  test.each([
    ['an amended commit', 'git commit -q --amend --no-edit'],
    ['a squash', 'git reset -q --soft main; git commit -qm All'],
  ])('takes a file out by %s, and it stays out of the history', async (_, rewrite) => {
    const project = Project.of({ tasks: { a: builds('a') } }).commit();
    await run(project, `${BUILD}; echo junk > junk.txt`);
    does(project, `git rm -q junk.txt; ${rewrite}`);
    expect((await run(project)).status).toBe('passed');
    expect(project.git('log', '--format=', '--name-only', `main..${BRANCH}`)).toBe('a.txt');
  });

  test('squashes the work, merges it and removes it, and it does not come back', async () => {
    const project = await built('a');
    does(project, 'git reset -q --soft main; git commit -qm All');
    await run(project);
    project.git('merge', '--squash', BRANCH);
    project.commit().remove('a.txt');
    await run(project.commit());
    expect(project.tally).toEqual(['work a']);
  });

  test('takes back their own commit, and it stays away', async () => {
    const project = await built('a');
    commitOnBranch(project, { 'note.txt': 'mine' });
    await run(project);
    does(project, 'git reset -q --hard HEAD~');
    await run(project);
    expect(changedOn(project)).toEqual(['a.txt']);
  });

  test('commits on an old tip, and neither loses newer work nor brings back withdrawn work', async () => {
    const project = await built('a', 'b');
    const old = project.git('rev-parse', BRANCH);
    project.remove(`${DIR}/tasks/a`);
    await run(project.write({ [taskFile('c')]: builds('c') }).commit());
    does(project, `git reset -q --hard ${old}; touch note.txt; git add .; git commit -qm Mine`);
    await run(project);
    expect(changedOn(project)).toEqual(['b.txt', 'c.txt', 'note.txt']);
    expect(project.tally).toEqual(['work a', 'work b', 'work c']);
  });

  test("merges in another run's work, which is not taken for withdrawn work", async () => {
    const project = await builtSpec();
    await run(project.write(playbook({ tasks: { b: builds('b') } })).commit());
    does(project, `git merge -q --no-edit ${BRANCH}`, SPECS);
    await runSpecs(project);
    expect(changedOn(project, SPECS)).toEqual(['a.txt', 'b.txt', FILE]);
  });

  test('rebases the work, which keeps one commit a task, and can still be withdrawn', async () => {
    const project = await builtSpec();
    does(
      project.write({ 'docs/specs/b.md': spec('**Status:** Ready'), 'README.md': '' }).commit(),
      'git rebase -q main',
      SPECS,
    );
    expect((await runSpecs(project)).warnings).toEqual([]);
    expect(project.git('log', '--format=%s', `main..${SPECS}`).match(/^a:/gm)).toHaveLength(1);
    project.remove(FILE);
    await runSpecs(project.commit());
    expect(changedOn(project, SPECS)).toEqual(['b.txt', 'docs/specs/b.md']);
  });

  test('ticks a criterion, which passes, and adds one, which does not until the base has it', async () => {
    const project = await builtSpec();
    does(project, `sed -i 's/\\[ ]/[x]/' ${FILE}; git commit -qam Tick`, SPECS);
    expect(await runSpecs(project)).toMatchObject({ status: 'passed', warnings: [] });
    const add = `sed -i 's/a.txt/a.txt -a -d docs/; s/\\[ ]/[x]/' ${FILE}; git commit -qam More`;
    does(project, add, SPECS);
    expect(await runSpecs(project)).toMatchObject({ status: 'paused', reason: expect.stringContaining(FILE) });
    does(project, add, 'main');
    expect((await runSpecs(project)).status).toBe('passed');
  });

  test('breaks a check: the agent is told to keep their change, and the spec is no longer complete', async () => {
    const project = await builtSpec();
    does(project, 'git mv a.txt mine.txt; git commit -qm Move', SPECS);
    expect((await runSpecs(project, 'echo "BLOCKED: Which name?"')).status).toBe('paused');
    expect(project.readOutside('prompt-work-a-02')).toContain('A person has committed changes here too');
    expect(changedOn(project, SPECS)).toEqual(['mine.txt']);
  });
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

  await run(project.write({ [taskFile('a')]: builds('new') }).commit(), 'touch new.txt');
  project.remove(`${DIR}/tasks/a`);
  await run(project.commit());
  expect(changedOn(project), 'after a new task has had its old id, and has been withdrawn').toEqual(['a.txt']);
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

test("a branch does not pay for the base's open spec, and its follow-up comes along beside the base's own", async () => {
  const ready = (id: string) => ({
    [`docs/specs/${id}.md`]: spec('**Status:** Ready', [`\`test -f ${id}.txt\` passes`]),
  });
  const project = new Project(ready('a')).commit();
  const followUp = async (file: string) => {
    await project.baton('review', '--spec', 'docs/specs', '--revise', `Add ${file}`);
    await run(project, `touch ${file}`, '--spec', 'docs/specs');
  };
  await run(project, BUILD, '--spec', 'docs/specs');
  project.git('checkout', '-b', 'topic');
  await run(project.write(ready('b')).commit(), BUILD, '--spec', 'docs/specs');
  await followUp('of-topic');
  project.git('checkout', 'main');
  await followUp('of-main');
  project.git('merge', 'topic');

  expect((await run(project, BUILD, '--spec', 'docs/specs')).statuses['baton-follow-up-2']).toBe('passed');
  expect(changedOn(project, 'baton/docs-specs')).toEqual(expect.arrayContaining(['b.txt', 'of-main', 'of-topic']));
  const paid = project.tally.filter((call) => call.startsWith('work'));
  expect(paid).toEqual(['work a', 'work b', 'work baton-follow-up-1', 'work baton-follow-up-1']);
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
