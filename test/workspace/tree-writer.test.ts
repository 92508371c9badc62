import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Git } from '../../src/workspace/git/git.js';
import { TreeWriter } from '../../src/workspace/git/tree-writer.js';
import { workspaceOf } from './trees.js';

/** What the trees hold after each script has had its turn. `setUp` stands for a job's earlier steps. */
async function treesAfter(scripts, { setUp = '', declared = [] } = {}) {
  const { project, workspace, shell } = await workspaceOf('git', { a: '', '.gitignore': '*.log\n' }, setUp);
  const writer = await TreeWriter.create(
    new Git(project.root),
    join(project.outside, 'trees'),
    project.git('rev-parse', 'HEAD^{tree}'),
  );
  let leftBehind = [];
  for (const script of scripts) {
    const before = await workspace.snapshot({ declared });
    shell(script);
    ({ leftBehind } = await writer.write(workspace.diff(before, await workspace.snapshot({ declared })), declared));
  }
  const list = (tree) =>
    project
      .git('ls-tree', '-r', '--name-only', tree)
      .split('\n')
      .filter((file) => file && file !== '.gitignore');
  return { files: list(writer.trees.files), carried: list(writer.trees.carried), leftBehind };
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
    { files: ['a'] },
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
])('%s', async (_, scripts, options, expected) => {
  expect(await treesAfter(scripts, options)).toMatchObject(expected);
});
