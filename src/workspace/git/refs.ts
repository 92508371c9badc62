import pLimit from 'p-limit';
import { UserError } from '../../support/errors.js';
import { type Git, GitError } from './git.js';

/** A branch is only ever moved from the tip that was looked at, so nothing that has come since can be lost. */
export interface Move {
  branch: string;
  from?: string;
  to: string;
}

/** How much more history to ask for, in turn. The last is git's number for all of it. */
const DEPTHS = [50, 1_000, 2 ** 31 - 1];
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

/** Fetches share FETCH_HEAD and the list of shallow commits. */
const oneFetchAtATime = pLimit(1);

export async function moveBranch(git: Git, { branch, from, to }: Move): Promise<void> {
  const ref = `refs/heads/${branch}`;
  if (from === to) return;
  if ((await git.list(['worktree', 'list', '--porcelain', '-z'])).includes(`branch ${ref}`)) {
    throw new UserError(`${branch} is checked out, so it was not moved. Switch to another branch and run again.`);
  }
  await git.run(['update-ref', '--create-reflog', '-m', 'baton run', ref, to, from ?? '']);
}

/** The same for any ref of `origin`. */
export async function pushRef(git: Git, ref: string, { from, to }: Omit<Move, 'branch'>): Promise<void> {
  if (from === to) return;
  const { code, stderr } = await git.result([
    'push',
    '--quiet',
    `--force-with-lease=${ref}:${from ?? ''}`,
    'origin',
    `${to}:${ref}`,
  ]);
  // The push may have landed although its answer was lost.
  if (code !== 0 && (await remoteTip(git, ref)) !== to) throw new GitError(stderr.trim());
}

export async function remoteTip(git: Git, ref: string): Promise<string | undefined> {
  const lines = (await git.run(['ls-remote', 'origin', ref])).split('\n');
  return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
}

/** Resolves a revision, fetching it from `origin` if it is not here. */
export async function fetchCommit(git: Git, revision: string): Promise<string> {
  const here = /^[0-9a-f]{40,}$/.test(revision) ? await git.commitOf(revision) : undefined;
  if (here) return here;
  return oneFetchAtATime(async () => {
    await git.run([...FETCH, ...((await isShallow(git)) ? ['--depth=1'] : []), '--end-of-options', 'origin', revision]);
    return git.run(['rev-parse', 'FETCH_HEAD^{commit}']);
  });
}

/** The latest commit that two others share. In a shallow clone, the history behind `remote` is fetched until it shows. */
export async function mergeBase(
  git: Git,
  one: string,
  other: string,
  remote = [one, other],
): Promise<string | undefined> {
  for (const depth of (await isShallow(git)) ? DEPTHS : []) {
    await oneFetchAtATime(() => git.run([...FETCH, `--depth=${depth}`, 'origin', ...new Set(remote)]));
    const base = await git.maybe(['merge-base', one, other]);
    if (base) return base;
  }
  return git.maybe(['merge-base', one, other]);
}

async function isShallow(git: Git): Promise<boolean> {
  return (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
}
