import { COMMITTER } from '../../workspace/git/git.js';
import { idForCause } from '../dispatch-request.js';
import type { EventContext } from '../event-context.js';
import { latestPull } from '../pulls.js';
import { withRetry } from '../repo.js';
import { dispatchRequestFor } from '../run-ref.js';
import { runOnBranch } from './run-on-branch.js';

/** Has a run check a commit that a person has pushed to its branch. Returns what was done, for the log. */
export async function handleBranchCommit(context: EventContext, branch: string, commit: string): Promise<string> {
  const { repo } = context;
  const { committer } = (await withRetry(() => repo.api.rest.git.getCommit({ ...repo.at, commit_sha: commit }))).data;
  if (committer.email === COMMITTER.email) return "The commit is Baton's own.";
  const run = await runOnBranch(context, branch);
  if (!run || (await latestPull(repo, branch))?.state !== 'open')
    return `${branch} is one of Baton's own branches, and this workflow keeps no open pull request for it.`;

  const { record } = run;
  const id = idForCause('commit', commit, branch);
  await context.send(record.workflow, { ...dispatchRequestFor(record), commit: record.commit, id });
  return `${record.playbook} has been started, to check ${commit.slice(0, 7)}.`;
}
