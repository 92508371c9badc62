import { UserError } from '../support/errors.js';
import { type Git, GitError } from '../workspace/git/git.js';
import { commit, treeOfTrees } from '../workspace/git/objects.js';
import { fetchCommit, pushRef, remoteTip } from '../workspace/git/refs.js';
import { formatRunRecord, parseRunRecord, type RunRefStore, runRefName } from './run-ref.js';

/** Run refs through git, which does not count against the repository's REST rate limit. */
export function gitRunRefs(git: Git): RunRefStore {
  return {
    async read(run) {
      const version = await remoteTip(git, `refs/${runRefName(run)}`);
      if (!version) return undefined;
      const message = await git.run([
        'log',
        '-1',
        '--no-show-signature',
        '--format=%B',
        await fetchCommit(git, version),
      ]);
      return { record: parseRunRecord(message, run), version };
    },
    async write(run, record, expected) {
      const ref = `refs/${runRefName(run)}`;
      const to = await commit(git, {
        tree: await treeOfTrees(git, []),
        parents: expected ? [expected] : [],
        message: formatRunRecord(record),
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
