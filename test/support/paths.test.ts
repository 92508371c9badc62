import { expect, test } from 'vitest';
import { entersGitFolder, leavesItsFolder } from '../../src/support/paths.js';

test.each(['/a', '\\a', '..', '../a', 'a/../../b', 'a\\..\\b'])('%s could leave its folder', (file) => {
  expect(leavesItsFolder(file)).toBe(true);
});

test.each(['a/b', './a', '..a/b..', '.git/config'])('%s stays in its folder', (file) => {
  expect(leavesItsFolder(file)).toBe(false);
});

test.each([
  ['.git/hooks/a', true],
  ['a\\.GIT', true],
  ['.github/.gitignore', false],
])("whether %s enters git's folder is %s", (file, expected) => {
  expect(entersGitFolder(file)).toBe(expected);
});
