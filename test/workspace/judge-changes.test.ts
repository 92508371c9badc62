import { expect, test } from 'vitest';
import { Redactor } from '../../src/support/secrets/redactor.js';
import { judgeChanges } from '../../src/workspace/judge-changes.js';
import { Protection } from '../../src/workspace/protection.js';

const KEY = 'sk-dummy-0123456789abcdefghij';
const redactor = new Redactor([KEY]);
const protection = new Protection('/nowhere', { patterns: ['tests/**'], exempt: [] });

/** Files that end in `.log` are ignored. */
function changeSetOf(before, after) {
  const changes = Object.keys({ ...before, ...after })
    .filter((file) => before[file] !== after[file])
    .map((file) => ({
      file,
      how: file in after ? (file in before ? 'changed' : 'added') : 'deleted',
      isIgnored: file.endsWith('.log'),
    }));
  const read = async (side, files) =>
    files.map((file) => ({ before, after })[side][file]).map((text) => (text === undefined ? text : Buffer.from(text)));
  return { changes, read };
}

test('changes are split into the forbidden and the allowed', async () => {
  expect(await judgeChanges(changeSetOf({ 'tests/a': '' }, { a: '' }), { protection })).toMatchObject({
    forbidden: [{ file: 'tests/a', how: 'deleted' }],
    allowed: [{ file: 'a', how: 'added' }],
  });
});

test.each([
  ['is written to a file', {}, { a: KEY }, {}, ['a']],
  ["is a file's name", {}, { [KEY]: '' }, {}, [KEY]],
  ['was in the file before', { a: KEY }, { a: `${KEY} more` }, {}, []],
  ['is deleted with its file', { a: KEY }, {}, {}, []],
  ['is in an ignored file', {}, { 'a.log': KEY }, {}, []],
  ['is in an ignored output', {}, { 'a.log': KEY }, { declared: ['*.log'] }, ['a.log']],
  ['is in a change that is undone', {}, { 'tests/a': KEY }, { protection }, []],
  ['is left in a suspected file', { a: KEY }, { a: KEY }, { suspects: new Map([['a', undefined]]) }, ['a']],
  ['was committed in a suspected file', { a: KEY }, { a: KEY }, { suspects: new Map([['a', Buffer.from(KEY)]]) }, []],
])('a secret that %s', async (_, before, after, rules, expected) => {
  expect((await judgeChanges(changeSetOf(before, after), { redactor, ...rules })).secrets).toEqual(expected);
});
