import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { patchOf } from '../../src/workspace/patch.js';
import { Protection } from '../../src/workspace/protection.js';
import { describeChanges, FORMS, workspaceOf } from './trees.js';

const files = {
  a: 'one\n',
  'tests/a': 'test\n',
  'tests/venv/create.sh': 'test\n',
  '.gitignore': 'node_modules\n*.log\n',
};

/** The change set of a script, with `tests/**` protected. */
async function changeSetOf(form, script, setUp?) {
  const opened = await workspaceOf(form, files, setUp);
  const { workspace, project, shell } = opened;
  const scope = { protection: new Protection(project.root, { patterns: ['tests/**'], exempt: [] }) };
  const before = await workspace.snapshot(scope);
  shell(script);
  return { ...opened, changeSet: workspace.diff(before, await workspace.snapshot(scope)) };
}

describe.each(FORMS)('in the %s form', (form) => {
  test.each([
    [
      'an edit, an addition and a deletion',
      'echo two > a; touch b; rm tests/a',
      ['a changed', 'b added', 'tests/a deleted'],
    ],
    ['a new mode', 'chmod +x a', ['a changed']],
    [
      'an edit that keeps the size and the time',
      'cp -p a "$OUTSIDE/a"; echo two > a; touch -r "$OUTSIDE/a" a',
      ['a changed'],
    ],
    [
      'a protected file in a folder with the name of a dependency',
      'echo > tests/venv/create.sh',
      ['tests/venv/create.sh changed'],
    ],
    [
      "a file in a task's exec folder",
      'mkdir -p .converge/journal/p/tasks/t/exec; touch $_/x',
      ['.converge/journal/p/tasks/t/exec/x added'],
    ],
    ['a name that is not UTF-8', "touch $'caf\\xe9'", ['caf\uefe9 added']],
  ])('a change set has %s', async (_, script, expected) => {
    expect(describeChanges((await changeSetOf(form, script)).changeSet.changes)).toEqual(expected);
  });

  test.each([
    ['the same bytes written again', 'echo one > a'],
    ['installed dependencies', 'mkdir node_modules; touch node_modules/x'],
    ['caches, even in a protected folder', 'mkdir tests/__pycache__; touch tests/__pycache__/x tests/.DS_Store'],
    [
      "Baton's own files",
      'mkdir -p .converge/journal/p/tasks/t/attempts/01; touch $_/x .converge/journal/p/journal.jsonl',
    ],
    ["a person's other checkouts", 'mkdir -p .claude/worktrees/x; touch $_/CLAUDE.md'],
  ])('a change set leaves out %s', async (_, script) => {
    expect((await changeSetOf(form, script)).changeSet.changes).toEqual([]);
  });

  test.each([
    ['an edit', 'echo bad > tests/a'],
    ['a link in place of the folder', 'mv tests easy; ln -s easy tests'],
    ['a folder in place of the file', 'rm tests/a; mkdir tests/a; touch tests/a/x'],
    ['a long name outside ASCII', `mkdir -p tests/${'結合'.repeat(40)}; touch $_/${'注文'.repeat(40)}; rm tests/a`],
    ['the loss of the stored contents', 'rm -rf "$OUTSIDE/contents" tests'],
  ])('restoring undoes %s', async (_, script) => {
    const { workspace, project, changeSet } = await changeSetOf(form, script);
    await workspace.restore(changeSet, changeSet.changes, join(project.outside, 'aside'));
    expect(project.read('tests/a')).toBe('test\n');
    expect(lstatSync(project.path('tests')).isDirectory()).toBe(true);
    expect(readdirSync(project.path('tests'))).toEqual(['a', 'venv']);
  });

  test('restoring keeps each file that it undoes, even two whose flat names are the same', async () => {
    const { workspace, project, changeSet } = await changeSetOf(form, 'echo 1 > tests/b; echo 2 > tests__b');
    await workspace.restore(changeSet, changeSet.changes, join(project.outside, 'aside'));
    expect(project.shell('cat "$OUTSIDE"/aside/* | sort')).toBe('1\n2');
  });

  test('a patch of a change set applies', async () => {
    const { project, changeSet } = await changeSetOf(form, 'echo two > a; echo new > "b c"; rm tests/a');
    project.write({ '../outside/patch': await patchOf(changeSet, changeSet.changes, 10_000) });
    expect(project.shell('git apply -R "$OUTSIDE/patch"; cat a tests/a; ls')).toBe('one\ntest\na\ntests');
    expect(project.readOutside('patch')).toContain('diff --git a/b c b/b c');
  });
});

describe('in a repository', () => {
  test.each([
    [
      'a tracked file in an ignored dependency folder',
      'mkdir node_modules; touch $_/x; git add -f node_modules',
      'echo > node_modules/x',
      'node_modules/x changed',
    ],
    ['a tracked cache', 'touch .DS_Store; git add .DS_Store', 'echo > .DS_Store', '.DS_Store changed'],
    ['a new folder that only has the name of a dependency', '', 'mkdir venv; touch venv/x', 'venv/x added'],
    [
      'a file that is untracked and ignored to hide it',
      '',
      'git rm -rq --cached tests; echo tests >> .git/info/exclude; echo > tests/venv/create.sh',
      'tests/venv/create.sh changed',
    ],
  ])('a change set has %s', async (_, setUp, script, expected) => {
    expect(describeChanges((await changeSetOf('git', script, setUp)).changeSet.changes)).toEqual([expected]);
  });

  test('a file that was ignored stays so in the change set that removes the rule', async () => {
    const { changeSet } = await changeSetOf('git', 'echo more >> a.log; rm .gitignore', 'touch a.log');
    expect(changeSet.changes).toContainEqual({ file: 'a.log', how: 'changed', isIgnored: true });
  });
});

test.each([
  ['folder', '.env.local', {}],
  ['git', 'keys', { '.gitattributes': 'keys filter=git-crypt' }],
])('in the %s form, a patch does not show the lines of %s', async (form, file, more) => {
  const { workspace, shell } = await workspaceOf(form, { a: '', [file]: 'KEY=hidden\n', ...more });
  const before = await workspace.snapshot();
  shell(`echo shown | tee -a a ${file}`);
  const changeSet = workspace.diff(before, await workspace.snapshot());
  const patch = await patchOf(changeSet, changeSet.changes, 10_000);
  expect(patch).toContain('+shown');
  expect(patch).not.toContain('hidden');
});
