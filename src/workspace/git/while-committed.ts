import type { Git } from './git.js';
import { commit } from './objects.js';

/** Runs `action` with the working tree's changes committed, and then leaves them uncommitted again. */
export async function whileCommitted<Result>(git: Git, action: () => Promise<Result>): Promise<Result> {
  const head = await git.commitOf('HEAD');
  // What git cannot add, such as an empty repository in a folder, cannot be published either.
  await git.result(['add', '--all', '--ignore-errors']);
  const tree = await git.maybe(['write-tree']);
  // An agent may have left the repository in a state that takes no commit. That is no reason to lose its work.
  if (!head || !tree) return action();
  await git.run(['update-ref', 'HEAD', await commit(git, { tree, parents: [head], at: Date.now() })]);
  try {
    return await action();
  } finally {
    await git.result(['reset', '--quiet', '--mixed', head]);
  }
}
