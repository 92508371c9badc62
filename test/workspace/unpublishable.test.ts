import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diffTrees } from '../../src/workspace/git/diff-trees.js';
import { Git } from '../../src/workspace/git/git.js';
import { treesOf } from '../../src/workspace/git/objects.js';
import { TreeWriter } from '../../src/workspace/git/tree-writer.js';
import { judgeChanges } from '../../src/workspace/judge-changes.js';
import { Slot } from '../../src/workspace/slot.js';
import { describeUnpublishable, pathsToRemember } from '../../src/workspace/unpublishable.js';
import { workspaceOf } from './trees.js';

/** `$OUTSIDE/lib` is a remote with two commits, and the submodule `lib` is at the first. */
const WITH_SUBMODULE = `git config --global user.name T; git config --global user.email t@example.com
  git config --global protocol.file.allow always
  (git init -qb main "$OUTSIDE/lib"; cd "$OUTSIDE/lib"; echo '*.o' > .gitignore; echo 1 > x; git add .; git commit -qm 1
    echo 2 > x; git commit -qam 2)
  git submodule -q add "$OUTSIDE/lib" lib; git -C lib checkout -q HEAD~; git commit -qam lib`;
const SCAFFOLD = 'git init -q web; touch web/x';
const describeAll = (found) => found.map(({ cause, path }) => `${cause} ${path}`);

/** What cannot be published after the last of some attempts. */
async function afterAttempts(scripts, setUp = '') {
  const { workspace, shell } = await workspaceOf('git', { a: '', '.gitignore': '*.log\n' }, setUp);
  let found = [];
  for (const script of scripts) {
    const before = await workspace.snapshot();
    shell(script);
    const changeSet = workspace.diff(before, await workspace.snapshot());
    found = (await judgeChanges(changeSet, { earlierUnpublishable: pathsToRemember(found) })).unpublishable;
  }
  return describeAll(found);
}

test.each([
  ['a new repository', [SCAFFOLD], ['repository web']],
  ['a repository that a later attempt leaves alone', [SCAFFOLD, 'true'], ['repository web']],
  ['a repository whose .git is removed', [SCAFFOLD, 'rm -rf web/.git'], []],
  ['a repository that is then ignored', [SCAFFOLD, 'echo web > .gitignore'], []],
  ['a repository that was there before', ['touch b'], [], SCAFFOLD],
  ['an edit in a repository that was there before', ['echo > web/x'], ['repository-edit web'], SCAFFOLD],
  ['a file at the size limit', ['truncate -s 100M big'], []],
  ['a file a byte over the limit, on a later attempt', ['truncate -s 104857601 big', 'true'], ['size big']],
  ['a large file that is then made smaller', ['truncate -s 101M big', 'echo > big'], []],
  ['a large ignored file', ['truncate -s 101M big.log'], []],
  ['a large file that is no longer ignored', ['truncate -s 101M big.log', 'echo > .gitignore'], ['size big.log']],
  ['a large file that LFS takes', ['truncate -s 101M big; echo "big filter=lfs" > .gitattributes'], []],
  ['a large file that was there before', ['echo >> big'], [], 'truncate -s 101M big'],
])('%s', async (_, scripts, expected, setUp?) => {
  expect(await afterAttempts(scripts, setUp)).toEqual(expected);
});

describe('with a submodule', () => {
  test.each([
    ['an edit that a later attempt leaves alone', ['echo > lib/x', 'true'], ['submodule-edit lib']],
    ['an edit that is undone', ['echo > lib/x; touch lib/y', 'git -C lib checkout -q .; rm lib/y'], []],
    ['a new file', ['touch lib/y'], ['submodule-edit lib']],
    ['a file that the submodule ignores', ['touch lib/x.o'], []],
    ['an edit that was there before', ['touch b'], [], 'echo > lib/x'],
    [
      'a file in a submodule that is not checked out',
      ['touch lib/y'],
      ['submodule-edit lib'],
      'git submodule -q deinit lib',
    ],
    ['a commit of its own', ['echo > lib/x; git -C lib commit -qam mine', 'true'], ['submodule-commit lib']],
    [
      'a repository that is added with no remote',
      [`${SCAFFOLD}; git -C web add .; git -C web commit -qm x`, 'git submodule -q add ./web web'],
      ['submodule-commit web'],
    ],
  ])('%s', async (_, scripts, expected, setUp = '') => {
    expect(await afterAttempts(scripts, `${WITH_SUBMODULE}\n${setUp}`)).toEqual(expected);
  });

  /** The entries of the published tree at and under `folder`, with the remote's tip written as `tip`. */
  async function publishedAt(folder, script, isInSlot) {
    const { project, workspace, shell } = await workspaceOf('git', { a: '' }, WITH_SUBMODULE);
    const git = new Git(project.root);
    const writer = await TreeWriter.create(git, join(project.outside, 'trees'), (await treesOf(git, 'HEAD')).files);
    const before = await workspace.snapshot();
    const slot = isInSlot && (await Slot.open(workspace, before, mkdtempSync(join(project.outside, 'slot-')), {}));
    shell(script, slot?.workspace.top);
    await slot?.mergeBack(await slot.changes(), { matters: () => true, aside: project.outside });

    const changeSet = workspace.diff(before, await workspace.snapshot());
    const { unpublishable } = await judgeChanges(changeSet, { earlierUnpublishable: [] });
    const { trees } = await writer.write(changeSet, [], { unpublishable });
    const entries = project.git('ls-tree', '-r', '--format=%(objecttype) %(objectname)', trees.files, folder);
    const tip = shell('git -C "$OUTSIDE/lib" rev-parse HEAD');
    return [
      ...describeAll(unpublishable),
      ...entries
        .replace(tip, 'tip')
        .replace(/ \w{40}/g, '')
        .split('\n'),
    ].join();
  }

  test.each([
    ['a move to a commit that its remote has', 'lib', 'git -C lib checkout -q main', 'commit tip'],
    ['a move in a slot', 'lib', 'git -C lib checkout -q main', 'commit tip', true],
    ['a new submodule', 'other', 'git submodule -q add "$OUTSIDE/lib" other', 'commit tip'],
    ['a new submodule in a slot', 'other', 'git submodule -q add "$OUTSIDE/lib" other', 'commit tip', true],
    ['its removal', 'lib', 'git rm -q lib', ''],
    ['making it a plain folder', 'lib', 'git rm -q --cached lib; rm .gitmodules lib/.git', 'blob,blob'],
  ])('%s is published', async (_, folder, script, expected, isInSlot?) => {
    expect(await publishedAt(folder, script, isInSlot)).toBe(expected);
  });
});

test.each([
  ['a file over the size limit', 'truncate -s 101M big; git add big', ['size big']],
  [
    'a link to a commit with no address',
    'git update-index --add --cacheinfo "160000,$(git rev-parse HEAD),web"',
    ['repository web'],
  ],
  ['an ordinary change', 'echo > a; touch b; git add .', []],
])('the trees that a job sent show %s', async (_, script, expected) => {
  const { project, shell } = await workspaceOf('git', { a: '' });
  const git = new Git(project.root);
  const before = await treesOf(git, 'HEAD');
  const changeSet = await diffTrees(git, before, { ...before, files: shell(`${script}; git write-tree`) });
  expect(describeAll((await judgeChanges(changeSet, { earlierUnpublishable: [] })).unpublishable)).toEqual(expected);
});

test('the feedback names the file, the cause and the way out', () => {
  expect(describeUnpublishable([{ cause: 'size', path: 'big', files: ['big'] }])).toBe(
    'some of its work cannot be published. big is over 100 MiB, which GitHub refuses. Remove it, make it smaller, have git ignore it, or track it with Git LFS',
  );
});
