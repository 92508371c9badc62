import path from 'node:path';
import { UserError } from '../../support/errors.js';
import { Git } from './git.js';

const OTHER_USUAL_NAMES = ['trunk', 'default', 'mainline', 'develop', 'development', 'dev'];

/** A project's place in the repository around it. */
export interface Checkout {
  git: Git;
  commit: string;
  /** The project's folder, from the top of the repository. */
  project: string;
  /** The branch that is checked out, and whether it is the default one. */
  base?: string;
  isDefault: boolean;
  /** True if the repository has no `origin/HEAD`, `main` or `master`, so that `isDefault` is a guess. */
  isGuess: boolean;
}

export async function findCheckout(root: string): Promise<Checkout | undefined> {
  const git = await Git.find(root);
  const commit = await git?.commitOf('HEAD');
  if (!git || !commit) return undefined;
  const current = await git.maybe(['symbolic-ref', '--quiet', '--short', 'HEAD']);
  const known = current && (await defaultBranch(git));
  const isGuess = current !== undefined && known === undefined;
  const isDefault = current === ((isGuess ? await guessDefaultBranch(git) : known) ?? current);
  return { git, commit, project: path.relative(git.top, root) || '.', base: current, isDefault, isGuess };
}

export async function requireCheckout(root: string): Promise<Checkout> {
  const checkout = await findCheckout(root);
  if (checkout) return checkout;
  throw new UserError(
    `--isolated needs a git repository with a commit, and ${root} is in none. Run "git init" and commit the project, or leave out --isolated.`,
  );
}

async function defaultBranch(git: Git): Promise<string | undefined> {
  const remote = await git.maybe(['symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD']);
  if (remote) return remote.replace(/^origin\//, '');
  const usual = await git.run([
    'for-each-ref',
    '--count=1',
    '--format=%(refname:lstrip=2)',
    'refs/heads/main',
    'refs/heads/master',
  ]);
  return usual || undefined;
}

/** The first that exists of: another remote's default branch, the name that `git init` gives, and the usual names. */
async function guessDefaultBranch(git: Git): Promise<string | undefined> {
  const list = async (format: string, pattern: string): Promise<string[]> =>
    (await git.run(['for-each-ref', `--format=%(${format})`, pattern])).split('\n').filter(Boolean);
  const branches = new Set(await list('refname:lstrip=2', 'refs/heads'));
  const ofRemotes = await list('symref:lstrip=3', 'refs/remotes/*/HEAD');
  const initial = (await git.maybe(['config', 'init.defaultBranch'])) ?? '';
  return [...ofRemotes, initial, ...OTHER_USUAL_NAMES].find((name) => branches.has(name));
}
