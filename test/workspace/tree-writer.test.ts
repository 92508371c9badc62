import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WorkWriter } from '../../src/engine/stores/work-writer.js';
import { Redactor } from '../../src/support/secrets/redactor.js';
import { markCheckWrites } from '../../src/workspace/authorship.js';
import { Git } from '../../src/workspace/git/git.js';
import { TreeWriter } from '../../src/workspace/git/tree-writer.js';
import { workspaceOf } from './trees.js';

const NEW_RUN = { state: { tasks: new Map() }, graph: { tasks: [] } };

/**
 * What the trees hold after each turn. A turn is a body's script, or a list of steps, in which `{ check }` is a check's
 * script. `setUp` stands for a job's earlier steps.
 */
async function treesAfter(turns, { setUp = '', declared = [], files = {} } = {}) {
  const { project, workspace, shell } = await workspaceOf('git', { a: '', '.gitignore': '*.log\n', ...files }, setUp);
  const folder = join(project.outside, 'trees');
  const writer = await TreeWriter.create(new Git(project.root), folder, project.git('rev-parse', 'HEAD^{tree}'));
  const work = new WorkWriter(workspace, writer, new Redactor([]), folder);
  const leftBehind = [];
  for (const turn of turns) {
    await work.begin(NEW_RUN, declared);
    for (const step of [turn].flat()) {
      const before = step.check && (await workspace.snapshot({ declared }));
      shell(step.check ?? step);
      if (before)
        markCheckWrites({ before, after: await workspace.snapshot({ declared }) }, (file) => declared.includes(file));
    }
    leftBehind.push(...(await work.write({ declared, outputs: declared })).leftBehind);
  }
  const list = (tree) =>
    project
      .git('ls-tree', '-r', '--name-only', tree)
      .split('\n')
      .filter((file) => file && file !== '.gitignore');
  return {
    files: list(writer.trees.files),
    carried: list(writer.trees.carried),
    leftBehind,
    get a() {
      return project.git('show', `${writer.trees.files}:a`);
    },
    get aOnDisk() {
      return project.read('a').trimEnd();
    },
  };
}

test.each([
  ['a new file is published, and a deleted one is not', ['touch b; rm a'], {}, { files: ['b'], carried: [] }],
  ['a name that is not UTF-8 is published', ["touch $'\\xe9'"], {}, { files: ['a', '"\\351"'] }],
  [
    'a cache is not published, though nothing ignores it',
    ['mkdir __pycache__; touch $_/x'],
    {},
    { files: ['a'], carried: [] },
  ],
  [
    'an output that setup made and the task changed is published',
    ['echo > lock'],
    { setUp: 'touch lock', declared: ['lock'] },
    { files: ['a', 'lock'] },
  ],
  [
    'an output that setup made and the task unignored is published',
    ['echo > .gitignore'],
    { setUp: 'touch b.log', declared: ['b.log'] },
    { files: ['a', 'b.log'] },
  ],
  [
    'a repository that is made in a tracked folder hides nothing',
    ['mkdir lib; touch lib/x', 'git init -q lib; touch lib/y'],
    {},
    { files: ['a', 'lib/x', 'lib/y'] },
  ],
  ['a small ignored file is carried', ['touch b.log'], {}, { files: ['a'], carried: ['b.log'] }],
  [
    'a large ignored file is left behind',
    ['head -c 99999 /dev/zero > b.log'],
    {},
    { carried: [], leftBehind: ['b.log'] },
  ],
  [
    'an ignored output that setup made is carried',
    ['true'],
    { setUp: 'touch b.log', declared: ['b.log'] },
    { carried: ['b.log'] },
  ],
  [
    'a carried file that is no longer ignored is published',
    ['touch b.log', 'echo > .gitignore'],
    {},
    { files: ['a', 'b.log'], carried: [] },
  ],
  [
    'a file of setup is not published when its ignore rule goes',
    ['echo > .gitignore'],
    { setUp: 'touch key.log' },
    { files: ['a'], carried: [] },
  ],
  [
    'a file of setup is not published when tasks edit it',
    ['echo >> key', 'echo >> key'],
    { setUp: 'touch key' },
    { files: ['a'], leftBehind: ['key'] },
  ],
  [
    'a file that a task forces into the index is not published',
    ['touch b.log', 'git add -f b.log'],
    {},
    { files: ['a'] },
  ],
  [
    'an empty folder is carried until it is filled',
    ['mkdir x y', 'touch x/b'],
    {},
    { carried: ['y/.baton-empty-folder'] },
  ],
  [
    'a repository inside the repository is named',
    ['git init -q lib; touch lib/x'],
    {},
    { files: ['a'], leftBehind: ['lib/'] },
  ],
  [
    'an output that setup made is published',
    ['true'],
    { setUp: 'touch lock', declared: ['lock'] },
    { files: ['a', 'lock'] },
  ],
  [
    "a wide output takes none of setup's files",
    ['true'],
    { setUp: 'touch key.json', declared: ['*.json'] },
    { files: ['a'] },
  ],
  ['a file that a check makes is carried', [[{ check: 'touch count' }]], {}, { files: ['a'], carried: ['count'] }],
  ["a check's file stays unpublished in later turns", [[{ check: 'touch count' }], 'true'], {}, { files: ['a'] }],
  ["a check's file that the body edits is published", [[{ check: 'touch b' }, 'echo > b']], {}, { files: ['a', 'b'] }],
  [
    "a check's file that a later body writes again, unchanged, is published",
    [[{ check: 'echo x > b' }], 'rm b; echo x > b'],
    {},
    { files: ['a', 'b'], carried: [] },
  ],
  [
    "a check's file that a check writes again is not",
    [[{ check: 'touch b' }, { check: 'rm b; touch b' }]],
    {},
    { files: ['a'] },
  ],
  ["a check's edit is undone", [[{ check: 'echo tidy > a' }]], {}, { a: '', aOnDisk: '' }],
  [
    "the body's version of a file that a check rewrites is published",
    [['echo mine > a', { check: 'echo tidy > a' }]],
    {},
    { a: 'mine' },
  ],
  [
    "a check's version of an output is published",
    [['echo mine > a', { check: 'echo tidy > a' }]],
    { declared: ['a'] },
    { a: 'tidy' },
  ],
  ['a file that a check deletes is published', [['touch b', { check: 'rm a b' }]], {}, { files: ['a', 'b'] }],
  [
    'a repository that a check makes hides nothing',
    [['mkdir x; touch x/b', { check: 'git init -q x' }]],
    {},
    { files: ['a', 'x/b'], leftBehind: [] },
  ],
  [
    'a file that was left behind is published once it is not ignored',
    ['head -c 99999 /dev/zero > b.log', 'echo > .gitignore'],
    {},
    { files: ['a', 'b.log'] },
  ],
  [
    'a file that was deleted and ignored is not published when it is made again',
    ['rm a; echo a > .gitignore', 'touch a'],
    {},
    { files: [], carried: ['a'] },
  ],
  [
    "a repository's files are published once its .git is gone",
    ['git init -q lib; touch lib/x', 'rm -rf lib/.git'],
    {},
    { files: ['a', 'lib/x'] },
  ],
  ['a file over the size limit is named', ['truncate -s 101M big'], {}, { files: ['a'], leftBehind: ['big'] }],
  [
    'a tracked file that grows over the size limit stays as it was',
    ['truncate -s 101M a'],
    {},
    { a: '', leftBehind: ['a'] },
  ],
])('%s', async (_, scripts, options, expected) => {
  expect(await treesAfter(scripts, options)).toMatchObject(expected);
});
