import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Slot } from '../../src/workspace/slot.js';
import { FORMS, workspaceOf } from './trees.js';

const files = { list: '1\n2\n3\n4\n5\n', 'old/a': 'a\n', '.gitignore': 'node_modules\n*.log\n' };

async function slotOf(form, setUp = 'true', matters = () => true) {
  const { workspace, project, shell } = await workspaceOf(
    form,
    files,
    `mkdir node_modules; echo dep > node_modules/dep; ${setUp}`,
  );
  const slot = await Slot.open(workspace, await workspace.snapshot(), mkdtempSync(join(project.outside, 'slot-')), {});
  return {
    project,
    slot,
    inTree: shell,
    inSlot: (script) => shell(script, slot.workspace.top),
    merge: async () => slot.mergeBack(await slot.changes(), { matters, aside: join(project.outside, 'aside') }),
  };
}

describe.each(FORMS)('in the %s form', (form) => {
  test.each([
    ['edits to different lines', 'sed -i 1s/1/a/ list', 'sed -i 5s/5/b/ list', 'cat list', 'a\n2\n3\n4\nb'],
    ['the same edit on both sides', 'echo x > new', 'echo x > new', 'cat new', 'x'],
    ['a renamed folder', 'true', 'mv old new', 'ls -d new/* old 2>/dev/null || true', 'new/a'],
    ['a file in place of a folder', 'true', 'rm -r old; echo x > old', 'cat old', 'x'],
    ['a folder in place of a file', 'true', 'rm list; mkdir list; echo x > list/x', 'cat list/x', 'x'],
    [
      'modes, links and empty folders',
      'true',
      'chmod +x list; ln -s list link; mkdir empty',
      'test -x list -a -d empty; readlink link',
      'list',
    ],
    ['a mode on one side and lines on the other', 'chmod +x list', 'echo 6 >> list', 'test -x list; tail -1 list', '6'],
    ['what was installed and uninstalled', 'true', 'mv node_modules/dep node_modules/new', 'ls node_modules', 'new'],
  ])('a merge keeps %s', async (_, ours, theirs, look, expected) => {
    const { inTree, inSlot, merge } = await slotOf(form);
    inTree(ours);
    inSlot(theirs);
    expect(await merge()).toEqual({ overwritten: [] });
    expect(inTree(look)).toBe(expected);
  });

  test.each([
    ['edits to one line', 'echo a >> list', 'echo b >> list', 'list'],
    ['an edit and a deletion', 'echo a >> list', 'rm list', 'list'],
    ['two new files of one name', 'echo a > new', 'echo b > new', 'new'],
    ['a file and a folder of one name', 'touch new', 'mkdir new; touch new/x', 'new'],
    ['a new file in a folder that becomes a file', 'touch old/b', 'rm -r old; touch old', 'old'],
  ])('%s conflict, and nothing is merged', async (_, ours, theirs, file) => {
    const { project, inTree, inSlot, merge } = await slotOf(form);
    inTree(ours);
    inSlot(`${theirs}; touch other`);
    expect(await merge()).toEqual({ conflicts: [file] });
    expect(project.has('other')).toBe(false);
  });
});

test('where a clash does not matter, their version stands and ours is kept aside', async () => {
  const { inTree, inSlot, merge } = await slotOf('git', 'true', () => false);
  inTree('echo ours > a.log');
  inSlot('echo theirs > a.log');
  expect(await merge()).toEqual({ overwritten: ['a.log'] });
  expect(inTree('cat a.log "$OUTSIDE"/aside/*')).toBe('theirs\nours');
});

test.each([
  [
    'a large ignored file that is moved keeps its content',
    'truncate -s 65M big.log',
    'true',
    'mv big.log moved.log',
    'test ! -L moved.log; wc -c < moved.log',
    '68157440',
  ],
  [
    'a deleted folder goes with its caches and dependencies',
    'mkdir old/__pycache__ old/node_modules; touch old/{__pycache__,node_modules}/x old/.DS_Store',
    'true',
    'rm -r old',
    'ls',
    'list\nnode_modules',
  ],
  [
    'nothing is installed through a link',
    'mkdir node_modules/q; echo 1 > $_/a',
    'rm -r node_modules/q; ln -s ../old node_modules/q',
    'rm node_modules/q/a; echo 22 > node_modules/q/a',
    'cat old/a',
    'a',
  ],
  [
    'a repository that is cloned arrives whole',
    'true',
    'true',
    'git clone -q . lib',
    'git -C lib rev-parse --git-dir',
    '.git',
  ],
  [
    "an installed script names the main tree's path",
    'true',
    'true',
    'mkdir node_modules/.bin; echo "#!$PWD/x" > $_/tool',
    'grep -c "#!$PWD/x" node_modules/.bin/tool',
    '1',
  ],
])('%s', async (_, setUp, ours, theirs, look, expected) => {
  const { inTree, inSlot, merge } = await slotOf('git', setUp);
  inTree(ours);
  inSlot(theirs);
  await merge();
  expect(inTree(look)).toBe(expected);
});

test.each([
  [
    "an editable install leads to the slot's own code",
    'echo "$PWD/src" > node_modules/project.pth',
    'grep -c "^$PWD/src" node_modules/project.pth',
    '1',
  ],
  ['a folder beside the project is there', 'mkdir ../lib; echo x > ../lib/x', 'cat ../lib/x', 'x'],
  [
    'a submodule is there',
    'git clone -q . ../sub; git -c protocol.file.allow=always submodule -q add ../sub sub',
    'test "$(git -C sub rev-parse --show-toplevel)" = "$PWD/sub"; git submodule status | cut -c1',
    ' ',
  ],
])('in a slot, %s', async (_, setUp, look, expected) => {
  expect((await slotOf('git', setUp)).inSlot(look)).toBe(expected);
});

test("git works in a slot, and a commit there leaves the user's branch and index alone", async () => {
  const { project, slot, inSlot } = await slotOf('git');
  const head = project.git('rev-parse', 'HEAD');
  expect(inSlot('echo 6 >> list; git status --short; git -c user.name=x -c user.email=x@y commit -qam mine')).toBe(
    ' M list',
  );
  expect(project.git('rev-parse', 'HEAD')).toBe(head);
  expect(project.git('status', '--short')).toBe('');
  expect(project.git('log', '-1', '--format=%s', await slot.keepCommits())).toBe('mine');
});
