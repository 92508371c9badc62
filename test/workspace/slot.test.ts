import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Slot } from '../../src/workspace/slot.js';
import { FORMS, workspaceOf } from './trees.js';

const files = { list: '1\n2\n3\n4\n5\n', 'old/a': 'a\n', '.gitignore': 'node_modules\n*.log\n' };

async function slotOf(form, scope = {}) {
  const { workspace, project, shell } = await workspaceOf(
    form,
    files,
    'mkdir node_modules; echo dep > node_modules/dep',
  );
  const slot = await Slot.open(workspace, mkdtempSync(join(project.outside, 'slot-')), scope);
  return {
    project,
    inTree: shell,
    inSlot: (script) => shell(script, slot.workspace.top),
    merge: async () => slot.mergeBack(await slot.changes()),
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

test.each([
  [[], { overwritten: ['a.log'] }],
  [['a.log'], { conflicts: ['a.log'] }],
])('an ignored file that both sides wrote, with %j declared, gives %j', async (declared, outcome) => {
  const { inTree, inSlot, merge } = await slotOf('git', { declared });
  inTree('echo a > a.log');
  inSlot('echo b > a.log');
  expect(await merge()).toEqual(outcome);
});

test("git works in a slot, and a commit there leaves the user's branch and index alone", async () => {
  const { project, inSlot } = await slotOf('git');
  const head = project.git('rev-parse', 'HEAD');
  expect(inSlot('echo 6 >> list; git status --short; git -c user.name=x -c user.email=x@y commit -qam mine')).toBe(
    ' M list',
  );
  expect(project.git('rev-parse', 'HEAD')).toBe(head);
  expect(project.git('status', '--short')).toBe('');
});
