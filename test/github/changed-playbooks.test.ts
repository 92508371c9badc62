import { chmodSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { specsHooks } from '../../src/features/specs/github-hooks.js';
import { gitReader } from '../../src/github/repo-reader-git.js';
import { restReader } from '../../src/github/repo-reader-rest.js';
import { comparisonOf, findChangedPlaybooks } from '../../src/github/triggers/changed-playbooks.js';
import { Git } from '../../src/workspace/git/git.js';
import { type GitHub, startGitHub } from '../rig/index.js';
import { Project } from '../support/project.js';
import { policyOf, repoOf } from './fixtures.js';

/** A file's text, a link, `EXECUTABLE` for a change of mode, or null to delete it. */
type Edit = Record<string, string | { link: string } | typeof EXECUTABLE | null>;

interface Row {
  /** The commits of the branch: where it left its target, its tip before the push, and the pushed commit. */
  fork?: Edit;
  before: Edit;
  after: Edit;
  /** Whether the target has the pushed edit too, as after a merge of the target into the branch. */
  isTakenOver?: boolean;
  isForced?: boolean;
  project?: string;
  policy?: string;
}

const EXECUTABLE = Symbol('executable');
const P = '.converge/playbooks';
const spec = (status: string) => `# A spec\n\n**Status:** ${status}\n\n## Acceptance criteria\n\n- It works\n`;
const playbooks = (...names: string[]) => Object.fromEntries(names.map((name) => [`${P}/${name}/playbook.yml`, '']));
const linked = { 'shared/a/playbook.yml': '', [`${P}/a`]: { link: '../../shared/a' } };

let github: GitHub;
beforeAll(async () => {
  github = await startGitHub();
});
afterAll(() => github.close());

function commit(project: Project, edit: Edit): string {
  for (const [file, content] of Object.entries(edit)) {
    if (content === null) rmSync(project.path(file));
    else if (content === EXECUTABLE) chmodSync(project.path(file), 0o755);
    else if (typeof content === 'string') project.write({ [file]: content });
    else {
      mkdirSync(dirname(project.path(file)), { recursive: true });
      symlinkSync(content.link, project.path(file));
    }
  }
  project.git('add', '--all');
  project.git('commit', '--allow-empty', '--message=Update');
  return project.git('rev-parse', 'HEAD');
}

/** What the git form and the REST form of the reader each find. */
async function changedBy(row: Row) {
  const project = new Project();
  project.git('init');
  const fork = row.fork && commit(project, row.fork);
  const before = commit(project, row.before);
  const after = commit(project, row.after);
  project.git('push', '--force', github.repository.path, 'HEAD:refs/test/pushed');

  const pushed = {
    commit: after,
    before: row.isForced ? 'f'.repeat(40) : before,
    target: row.isTakenOver ? after : fork,
  };
  const find = async (reader: Parameters<typeof comparisonOf>[0]) =>
    findChangedPlaybooks(await comparisonOf(reader, pushed), row.project ?? '.', policyOf(row.policy), [specsHooks]);
  return { git: await find(gitReader(new Git(project.root))), rest: await find(restReader(repoOf(github))) };
}

test.each<[string, Row, string[]]>([
  ['an edit counts for its playbook alone', { before: playbooks('a', 'ab'), after: { [`${P}/a/x`]: '' } }, ['a']],
  ['a file outside the playbooks counts for none', { before: playbooks('a'), after: { x: '' } }, []],
  ['default comes first', { before: {}, after: playbooks('a10', 'a9', 'default') }, ['default', 'a9', 'a10']],
  ['a deleted file counts', { before: { ...playbooks('a'), [`${P}/a/x`]: '' }, after: { [`${P}/a/x`]: null } }, ['a']],
  ['a change of mode counts', { before: playbooks('a'), after: { [`${P}/a/playbook.yml`]: EXECUTABLE } }, ['a']],
  ['a deleted playbook does not run', { before: playbooks('a'), after: { [`${P}/a/playbook.yml`]: null } }, []],
  ['a folder with no playbook.yml is none', { before: playbooks('a'), after: { [`${P}/notes/x`]: '' } }, []],
  [
    'a playbook directly in the playbooks folder is default',
    { before: { [`${P}/playbook.yml`]: '' }, after: { [`${P}/tasks/a/TASK.md`]: '' } },
    ['default'],
  ],
  ['a linked playbook is followed', { before: linked, after: { 'shared/a/x': '' } }, ['a']],
  ['an unchanged linked playbook does not run', { before: linked, after: { 'shared/b': '' } }, []],
  [
    'a linked .converge is followed',
    {
      before: { '.converge': { link: 'tools/' }, 'tools/playbooks/a/playbook.yml': '' },
      after: { 'tools/playbooks/a/x': '' },
    },
    ['a'],
  ],
  [
    'links that leave the repository or go round are ignored',
    {
      before: {},
      after: { [`${P}/out`]: { link: '../../../x' }, [`${P}/self`]: { link: 'self' }, [`${P}/up`]: { link: '.' } },
    },
    [],
  ],
  [
    'a project in a folder sees its own playbooks',
    { project: 'web', before: {}, after: { ...playbooks('a'), [`web/${P}/b/playbook.yml`]: '' } },
    ['b'],
  ],
  [
    'an earlier push to the branch does not count again',
    { fork: playbooks('a', 'b'), before: { [`${P}/a/x`]: '' }, after: { [`${P}/b/x`]: '' } },
    ['b'],
  ],
  [
    "what a branch takes over from its target is not the branch's change",
    { before: playbooks('a'), after: { [`${P}/a/x`]: '' }, isTakenOver: true },
    [],
  ],
  [
    'a force push counts all that the branch changed',
    { fork: playbooks('a', 'b'), before: { [`${P}/a/x`]: '' }, after: {}, isForced: true },
    ['a'],
  ],
  [
    'a ready spec comes after the playbooks',
    { before: {}, after: { 'docs/specs/a.md': spec('Ready'), ...playbooks('z') } },
    ['z', 'docs/specs'],
  ],
  ['a draft spec does not run', { before: {}, after: { 'docs/specs/a.md': spec('Draft') } }, []],
  [
    'a deleted spec does not run',
    { before: { 'docs/specs/a.md': spec('Ready') }, after: { 'docs/specs/a.md': null } },
    [],
  ],
  [
    "specs are found under the policy's paths",
    { policy: 'specs: { paths: [plans] }', project: 'web', before: {}, after: { 'web/plans/a.md': spec('Ready') } },
    ['./plans'],
  ],
  [
    'a brief with no specs runs',
    { before: {}, after: { 'docs/features/x/brief.md': '# X\n' } },
    ['docs/features/x/brief.md'],
  ],
  [
    'a brief that has specs does not run',
    { before: { 'docs/features/x/specs/a.md': spec('Ready') }, after: { 'docs/features/x/brief.md': '# X\n' } },
    [],
  ],
])('%s', async (_, row, names) => {
  expect(await changedBy(row)).toEqual({ git: names, rest: names });
});
