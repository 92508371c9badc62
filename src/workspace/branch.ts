import { UserError } from '../errors.js';
import { COMMITTER, type Git } from './git.js';

export interface Publication {
  branch: string;
  commit: string;
}

/** Moves a branch of this repository to a commit that is already in it. */
export async function moveBranch(git: Git, publication: Publication): Promise<void> {
  const ref = `refs/heads/${publication.branch}`;
  const tip = await git.commitOf(ref);
  if (tip === publication.commit) return;
  if ((await git.list(['worktree', 'list', '--porcelain', '-z'])).includes(`branch ${ref}`)) {
    throw new UserError(
      `${publication.branch} is checked out, so it was not moved. Switch to another branch and run again.`,
    );
  }
  await requireReplaceable(git, publication, tip);
  await git.run(['update-ref', '--create-reflog', '-m', 'baton run', ref, publication.commit, tip ?? '']);
}

/** The same for a branch of `origin`. The push fails if the branch has moved since it was looked at. */
export async function pushBranch(git: Git, publication: Publication): Promise<void> {
  const ref = `refs/heads/${publication.branch}`;
  const tip = (await git.run(['ls-remote', 'origin', ref])).split('\t')[0] || undefined;
  if (tip === publication.commit) return;
  if (tip) await fetchCommit(git, tip);
  await requireReplaceable(git, publication, tip);
  await git.run([
    'push',
    '--quiet',
    `--force-with-lease=${ref}:${tip ?? ''}`,
    'origin',
    `${publication.commit}:${ref}`,
  ]);
}

/** Resolves a revision, fetching it from `origin` if it is not here. */
export async function fetchCommit(git: Git, revision: string): Promise<string> {
  const here = /^[0-9a-f]{40,}$/.test(revision) ? await git.commitOf(revision) : undefined;
  if (here) return here;
  const depth = (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true' ? ['--depth=1'] : [];
  await git.run([
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    ...depth,
    '--end-of-options',
    'origin',
    revision,
  ]);
  return git.run(['rev-parse', 'FETCH_HEAD^{commit}']);
}

/** Baton commits only on top of a source commit or its own, so a tip that it made has no person's commit to lose. */
async function requireReplaceable(git: Git, { branch, commit }: Publication, tip: string | undefined): Promise<void> {
  if (tip === undefined || (await git.maybe(['merge-base', '--is-ancestor', tip, commit])) !== undefined) return;
  if ((await git.run(['log', '-1', '--no-show-signature', '--format=%ce', tip])) === COMMITTER.email) return;
  throw new UserError(
    `${branch} has commits that Baton did not make, so it was not moved. The run's work is saved: rename or delete that branch, then run again.`,
  );
}
