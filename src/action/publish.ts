import { UserError } from '../errors.js';
import { positionOf } from '../rounds/checkpoint.js';
import type { Run } from '../schedule/run.js';
import { pushBranch } from '../workspace/branch.js';
import { type Git, GitError } from '../workspace/git.js';
import type { JobLog } from './log.js';

export async function publish(git: Git, run: Run, log: JobLog): Promise<void> {
  const { source, head } = positionOf(run.state);
  if (head.commit === source.commit) return;
  await pushBranch(git, { branch: source.branch, commit: head.commit }).catch((error) => {
    if (!(error instanceof GitError)) throw error;
    throw new UserError(
      `${source.branch} cannot be pushed. The work is saved in the journal. Give this job "contents: write", or set "publish: none". ${error.message}`,
    );
  });
  log.print(`The work is on the branch ${source.branch}.`);
}
