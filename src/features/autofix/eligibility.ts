import type { CiRun } from '../../github/ci-runs.js';
import { pullOfCiRun } from '../../github/ci-runs.js';
import { mayWrite } from '../../github/permissions.js';
import type { Pull } from '../../github/pulls.js';
import { FORK_REASON } from '../../github/pulls.js';
import type { Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { link } from '../../report/markdown-syntax.js';
import { postHandoverComment, postStatusComment } from './comments.js';
import { attemptsUsed, type FixRecord, readRecord } from './record.js';

export interface FixCandidate {
  ci: CiRun;
  pull: Pull;
  record: FixRecord;
}

export function ciAttemptId({ id, run_attempt = 1 }: CiRun): string {
  return `${id}.${run_attempt}`;
}

/**
 * Decides whether to fix a CI run. If not, returns the reason, and comments on the pull request where a person should
 * know. It reads the current state, so the fix's plan job asks again before it starts.
 */
export async function checkEligibility(
  repo: Repo,
  ci: CiRun,
  { attempts }: Policy['autofix'],
): Promise<FixCandidate | string> {
  if (ci.status !== 'completed' || ci.conclusion !== 'failure') return 'That workflow run has not failed.';
  const pull = await pullOfCiRun(repo, ci);
  if (!pull) return 'The commit that failed is not the head of an open pull request.';
  const decline = async (reason: string): Promise<string> => {
    await postStatusComment(repo, pull.number, '➖ Autofix did not run', reason);
    return reason;
  };
  if (pull.head.repo?.id !== pull.base.repo.id) return decline(FORK_REASON);
  if (pull.head.ref.startsWith('baton/') || pull.head.ref === pull.base.repo.default_branch)
    return "Autofix pushes neither to the default branch nor to Baton's own.";

  const record = await readRecord(repo, pull.number);
  if (record.stopped) return 'Autofix has been stopped on this pull request.';
  // A record with an epoch means that a writer has commented `/baton fix`, so the author's permission does not matter.
  if (!record.epoch && !(await mayWrite(repo, pull.user?.login ?? '')))
    return decline(
      'The author of this pull request does not have write permission. Someone who does can comment `/baton fix`.',
    );
  if (attemptsUsed(record) >= attempts) {
    await postHandoverComment(repo, pull.number, record);
    return 'Autofix has used its attempts on this pull request.';
  }
  const reran = record.tries.find(({ cause, outcome }) => outcome === 'rerun' && cause.startsWith(`${ci.id}.`));
  if (!reran) return { ci, pull, record };
  if (reran.cause === ciAttemptId(ci)) return 'The failed jobs have been run again already.';
  const reason = `${link('CI', ci.html_url)} failed again, although its checks pass in Baton's job. The cause is likely in that workflow's environment, so no agent was called.`;
  await postStatusComment(repo, pull.number, '🙋 Autofix cannot reproduce this failure', reason);
  return 'The failure cannot be reproduced, and the jobs have been run again once.';
}
