import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Git } from '../../src/workspace/git/git.js';
import { findLfsAttributes } from '../../src/workspace/git/lfs-filter.js';
import { parsePointer } from '../../src/workspace/git/lfs-pointer.js';
import { filesWithoutLfsObject, importLfsObjects } from '../../src/workspace/git/lfs-transfer.js';
import { lfsIdOf, lfsPointerTo } from '../rig/git/lfs-objects.js';
import { Project } from '../support/project.js';

const POINTER = lfsPointerTo('new');

test.each([
  ['as git-lfs writes it', POINTER, true],
  ['with CRLF', POINTER.replaceAll('\n', '\r\n'), true],
  ['of the pre-release version', POINTER.replace('git-lfs', 'hawser'), true],
  ['with an extension', POINTER.replace('oid', `ext-0-zip sha256:${lfsIdOf('')}\noid`), true],
  ['quoted in other text', `See:\n${POINTER}`, false],
  ['whose id is a path', POINTER.replace(/:\w{3}/, ':../'), false],
])('a pointer %s', (_, text, isRead) => {
  expect(parsePointer(Buffer.from(text))).toEqual(isRead ? { oid: lfsIdOf('new'), size: 3 } : undefined);
});

test.each([
  ['*.bin filter=lfs diff=lfs', true],
  ['* text\r\n*.bin -text filter=lfs\r\n', true],
  ['# *.bin filter=lfs', false],
  ['*.bin filter=lfsish', false],
])('the attributes %j use LFS: %s', (text, uses) => {
  const { root } = new Project({ 'a/.gitattributes': text });
  expect(findLfsAttributes(root, ['a/.gitattributes']) !== undefined).toBe(uses);
});

describe("a job's result", () => {
  /** The files that a plan finds without an object, in a result that adds `files` and holds `objects`. */
  async function receive(files: Record<string, string>, objects: Record<string, string> = {}) {
    const project = new Project({ '.gitattributes': '*.bin filter=lfs\n', 'old.bin': lfsPointerTo('old') }).commit();
    const tree = project.write(files).commit().git('rev-parse', 'HEAD^{tree}');
    project.git('reset', '--hard', 'HEAD^');
    const folder = mkdtempSync(join(project.outside, 'result-'));
    for (const [oid, content] of Object.entries(objects)) writeFileSync(join(folder, `${oid}.lfs`), content);
    const git = new Git(project.root);
    await importLfsObjects(git, folder);
    return filesWithoutLfsObject(git, { tips: [tree], known: ['HEAD'] });
  }
  const object = { [lfsIdOf('new')]: 'new' };

  test.each([
    ['a pointer with its object', { 'new.bin': POINTER }, object, []],
    ['a pointer alone', { 'new.bin': POINTER }, {}, ['new.bin']],
    ['a pointer with the wrong size', { 'new.bin': POINTER.replace('size 3', 'size 4') }, object, ['new.bin']],
    ['a pointer under new attributes', { '.gitattributes': '*.psd filter=lfs\n', 'a.psd': POINTER }, {}, ['a.psd']],
    ['a copy of a pointer that the run had', { 'copy.bin': lfsPointerTo('old') }, {}, []],
    ['the text of a pointer outside LFS', { 'fixture.txt': POINTER }, {}, []],
  ])('with %s', async (_, files, objects, lacking) => {
    expect(await receive(files, objects)).toEqual(lacking);
  });

  test('is refused if an object has some other content', async () => {
    await expect(receive({ 'new.bin': POINTER }, { [lfsIdOf('new')]: 'bad' })).rejects.toThrow('some other content');
  });
});
