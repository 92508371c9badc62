import path from 'node:path';
import { mayWrite } from '../../github/permissions.js';
import type { Pull } from '../../github/pulls.js';
import { type Repo, withRetry } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { link } from '../../report/markdown-syntax.js';
import { postHandoverComment, postStatusComment } from './comments.js';
import { attemptsUsed, type FixRecord, readRecord } from './record.js';

export type CiRun = Awaited<ReturnType<Repo['api']['rest']['actions']['getWorkflowRun']>>['data'];

export interface FixCandidate {
  ci: CiRun;
  pull: Pull;
  record: FixRecord;
}

export const FORK_REASON =
  "Baton does not run a fork's code, since that would hand it the repository's secrets. Push the commits to a branch here.";

export function ciAttemptId({ id, run_attempt = 1 }: CiRun): string {
  return `${id}.${run_attempt}`;
}

/** By its name or its file's. Baton's own workflow is never one to fix. */
export function isListedWorkflow(
  { name, path: file }: Pick<CiRun, 'name' | 'path'>,
  workflows: string[],
  own: string,
): boolean {
  const base = path.posix.basename(file.replace(/@.*/, ''));
  return base !== own && workflows.some((each) => each === '*' || each === name || path.posix.basename(each) === base);
}

/**
 * Decides whether a CI run is one to fix. If it is not, the pull request is told where that is news, and the reason is
 * returned for the log. It goes by how things stand, so it is asked again when the fix starts.
 */
export async function checkEligibility(
  repo: Repo,
  ci: CiRun,
  { attempts }: Policy['autofix'],
): Promise<FixCandidate | string> {
  if (ci.status !== 'completed' || ci.conclusion !== 'failure') return 'That workflow run has not failed.';
  const pull = await pullOf(repo, ci);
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
  // Someone who may write has asked for it, if the record has been started over.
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

/** A run lists no pull request from a fork, and may list ones that it is not about. */
export async function pullOf({ api, at }: Repo, ci: CiRun): Promise<Pull | undefined> {
  const head = `${ci.head_repository?.owner.login ?? at.owner}:${ci.head_branch}`;
  const { data } = await withRetry(() => api.rest.pulls.list({ ...at, head, state: 'open', per_page: 30 }));
  return data.find((pull) => pull.head.sha === ci.head_sha && pull.head.repo?.id === ci.head_repository?.id);
}
