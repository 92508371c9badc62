import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { replaceFile } from '../../src/support/files.js';

let folder: string;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'baton-files-'));
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

test("replacing a file leaves the user's files beside it alone", () => {
  fs.writeFileSync(path.join(folder, 'a.new'), 'mine');
  replaceFile(path.join(folder, 'a'), 'new');
  expect(fs.readdirSync(folder)).toEqual(['a', 'a.new']);
});

test('a replacement that fails leaves nothing behind', () => {
  fs.mkdirSync(path.join(folder, 'a'));
  expect(() => replaceFile(path.join(folder, 'a'), 'new')).toThrow('EISDIR');
  expect(fs.readdirSync(folder)).toEqual(['a']);
});

test('git would commit nothing of a replacement that is killed before its rename', () => {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, encoding: 'utf8' });
  git('init', '--quiet');
  const rename = fs.renameSync;
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    git('add', '--all');
    rename(from, to);
  });
  replaceFile(path.join(folder, 'notes', 'a.md'), 'new');
  expect(git('ls-files')).toBe('');
});
