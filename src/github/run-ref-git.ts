import { UserError } from '../support/errors.js';
import { type Git, GitError } from '../workspace/git/git.js';
import { commit, treeOfTrees } from '../workspace/git/objects.js';
import { fetchCommit, pushRef, remoteTip } from '../workspace/git/refs.js';
import { formatEntry, ledgerRef, parseEntry, type RunRefStore } from './run-ref.js';

/** The ledger by way of git, which costs nothing of the repository's REST allowance. */
export function gitRunRefs(git: Git): RunRefStore {
  return {
    async read(run) {
      const version = await remoteTip(git, `refs/${ledgerRef(run)}`);
      if (!version) return undefined;
      const message = await git.run([
        'log',
        '-1',
        '--no-show-signature',
        '--format=%B',
        await fetchCommit(git, version),
      ]);
      return { entry: parseEntry(message, run), version };
    },
    async write(run, entry, expected) {
      const ref = `refs/${ledgerRef(run)}`;
      const to = await commit(git, {
        tree: await treeOfTrees(git, []),
        parents: expected ? [expected] : [],
        message: formatEntry(entry),
        at: Date.now(),
      });
      try {
        await pushRef(git, ref, { from: expected, to });
        return to;
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        if ((await remoteTip(git, ref)) !== expected) return undefined;
        throw new UserError(
          `${ref} cannot be pushed. Give this job "contents: write", or set "publish: none". ${error.message}`,
        );
      }
    },
  };
}
