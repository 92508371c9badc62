import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digestOfPlainCheck } from '../../src/execute/settled.js';
import { script, writes } from '../support/playbooks.js';
import { Project } from '../support/project.js';

test.each(['test -s a', '[ -f "a b" ]', "grep -qx 'one' a", 'test -e b && cmp -s a b'])(
  'the digest of `%s` follows the files that it names, and no others',
  (cmd) => {
    const { root } = Project.of({ files: { a: 'one', 'a b': 'one', b: 'one' } });
    const toBoth = (change) => () => ['a', 'a b'].map((name) => change(`${root}/${name}`));
    const digests = [
      () => {},
      toBoth((file) => writeFileSync(file, 'two')),
      toBoth((file) => chmodSync(file, 0o600)),
      toBoth(rmSync),
      () => writeFileSync(`${root}/other`, ''),
    ].map((change) => {
      change();
      return digestOfPlainCheck(root, cmd);
    });
    expect(digests.map((digest) => digest && digests.indexOf(digest))).toEqual([0, 1, 2, 3, 3]);
  },
);

test.each([
  'npm test',
  'test -f $FILE',
  'test -f *.txt',
  'test -f a; false',
  'test -f a\nfalse',
  'test -f a || true',
  'test a -nt b',
  'grep -rq x .',
  'grep -q x folder',
  'grep -q x link/../inner',
  "grep '-r' x",
  'grep -q x /proc/uptime',
  'test -f scripts/x',
])('`%s` may depend on more than files that it names, so it is always run', (cmd) => {
  const { root } = Project.of({ files: { a: '', 'folder/deep/x': '' } });
  mkdirSync(`${root}/folder/inner`);
  symlinkSync('folder/deep', `${root}/link`);
  expect(digestOfPlainCheck(root, cmd)).toBeUndefined();
});

test('in place, a plain check that a task beside it breaks is caught before anything builds on it', async () => {
  const tasks = {
    a: script('echo good > a', { check: 'grep -qx good a' }),
    b: script('echo evil > a; touch b', { outputs: ['b'] }),
    after: writes('after', { depends_on: ['a', 'b'] }),
  };
  const project = Project.of({ settings: { run: { workers: 2, maxTaskAttempts: 1 } }, tasks });
  const { code, task } = await project.run('--workers', '1');
  expect([code, task.after.status, project.tally.includes('after')]).toEqual([1, 'blocked', false]);
});
