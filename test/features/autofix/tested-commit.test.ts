import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { keepEnds } from '../../../src/features/autofix/job-logs.js';
import { moveOntoHead } from '../../../src/features/autofix/judge-fix.js';
import { findTestedCommit } from '../../../src/features/autofix/tested-commit.js';
import { Git } from '../../../src/workspace/git/git.js';
import { commit, withFiles } from '../../../src/workspace/git/objects.js';
import { Project } from '../../support/project.js';

/** A pull request whose base has moved twice since it was opened, and a shallow clone that has its head. */
async function pullRequest() {
  const origin = new Project({ mine: 'old\n', theirs: 'old\n' }).commit();
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  const start = origin.git('rev-parse', 'HEAD');
  const remote = new Git(origin.root);
  const change = async (git: Git, parents: string[], file: string, text: string) =>
    commit(git, { tree: await withFiles(git, parents[0], [{ file, bytes: Buffer.from(text) }]), parents });
  const head = await change(remote, [start], 'mine', 'new\n');
  const base = await change(remote, [start], 'theirs', 'new\n');
  const laterBase = await change(remote, [base], 'later', 'new\n');
  const [merge, laterMerge, sameAsHead] = [
    await change(remote, [base, head], 'mine', 'new\n'),
    await change(remote, [laterBase, head], 'mine', 'new\n'),
    await change(remote, [start, head], 'mine', 'new\n'),
  ];
  origin.git('update-ref', 'refs/pull/1/merge', laterMerge);

  const clone = new Project();
  clone.git('init', '--quiet');
  clone.git('remote', 'add', 'origin', `file://${origin.root}`);
  clone.git('fetch', '--quiet', '--depth=1', 'origin', head);
  const commits = { start, head, base, laterBase, merge, laterMerge, sameAsHead };
  return { git: new Git(clone.root), change, commits };
}

const checkout = (sha: string, quote = '') =>
  `2026-01-01T00:00:00.1Z [command]/usr/bin/git log -1 --format=${quote}%H${quote}\r\n2026-01-01T00:00:00.2Z ${quote}${sha}${quote}\r\n`;

test.each([
  ['the merge that the log names', 'pull_request', 'merge', '', 'merge', 'base'],
  ["the merge that an older checkout's log names", 'pull_request', 'merge', "'", 'merge', 'base'],
  ['the present merge, if the log names another commit', 'pull_request', 'base', '', 'laterMerge', 'laterBase'],
  ['the head, if the merge adds nothing to it', 'pull_request', 'sameAsHead', '', 'head', 'start'],
  ['the head, if the job checked that out', 'pull_request', 'head', '', 'head', 'start'],
  ['the head, for a push', 'push', 'merge', '', 'head', 'start'],
])('CI tested %s', async (_, event, logged, quote, tested, base) => {
  const { git, commits } = await pullRequest();
  const log = checkout(commits[logged], quote);
  const found = await findTestedCommit(git, { event, pull: 1, head: commits.head, baseTip: commits.laterBase, log });
  expect(found).toMatchObject({ commit: commits[tested], base: commits[base] });
});

describe('a fix of the merge', () => {
  async function moved(file: string, text: string) {
    const { git, change, commits } = await pullRequest();
    await git.run(['fetch', '--quiet', '--depth=1', 'origin', commits.merge]);
    const tip = await moveOntoHead(git, commits, commits.merge, await change(git, [commits.merge], file, text));
    return tip && git.run(['diff', '--name-only', commits.head, tip]);
  }

  test("goes onto the head without the base's changes", async () =>
    expect(await moved('mine', 'fixed\n')).toBe('mine'));

  test.each([
    ["changes the base's lines", 'fixed\n'],
    ["undoes the base's change, which a merge would bring back", 'old\n'],
  ])('does not if it %s', async (_, text) => expect(await moved('theirs', text)).toBeUndefined());
});

test.each([
  ['a short log is kept whole', ['one\nt', 'wo\n'], 'one\ntwo\n'],
  [
    'a long log keeps whole lines of its start and end',
    ['one\nsec', 'ret\n', 'x'.repeat(20), 'sec', 'ret\nlast\n'],
    'one\n[... the middle of this log is left out ...]\nlast\n',
  ],
])('%s', async (_, chunks, kept) =>
  expect(await keepEnds(Readable.from(chunks.map((text) => Buffer.from(text))), { start: 4, end: 10 })).toBe(kept),
);
