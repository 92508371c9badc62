import { type CiRun, listCiRuns, listFailedCiJobs, pullOfCiBranch, workflowFileOf } from '../../github/ci-runs.js';
import { mayWrite } from '../../github/permissions.js';
import { FORK_REASON, type Pull } from '../../github/pulls.js';
import { ignoreStatus, type Repo, withRetry } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { code, link } from '../../report/markdown-syntax.js';
import { COMMITTER } from '../../workspace/git/git.js';
import { DECLINED, postHandoverComment, postStatusComment } from './comments.js';
import { attemptsUsed, type FixRecord, type FixRun, readRecord, suffixOf, wasPaidFor } from './record.js';

export interface FixCandidate {
  /** It failed on the pull request's head, or before the fixes that Baton has pushed for other workflows. */
  ci: CiRun;
  pull: Pull;
  record: FixRecord;
}

export const NOT_HEAD = 'The commit that failed is not the head of an open pull request.';
export const NOT_FAILED = 'That workflow run has not failed.';
export const STOPPED = 'Autofix has been stopped on this pull request.';
export const USED_UP = 'Autofix has used its attempts on this pull request.';
export const TAKEN_UP = 'This failure has been taken up already.';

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
  { attempts, bots }: Policy['autofix'],
): Promise<FixCandidate | string> {
  if (ci.status !== 'completed' || ci.conclusion !== 'failure') return NOT_FAILED;
  const pull = await pullOfCiBranch(repo, ci);
  if (!pull) return NOT_HEAD;
  const record = await readRecord(repo, pull.number);
  if (pull.head.sha !== ci.head_sha && !(await isLeftByOwnFixes(repo, { ci, pull, record }))) return NOT_HEAD;

  const decline = async (reason: string): Promise<string> => {
    await postStatusComment(repo, pull.number, DECLINED, reason);
    return reason;
  };
  if (pull.head.repo?.id !== pull.base.repo.id) return decline(FORK_REASON);
  if (pull.head.ref.startsWith('baton/') || pull.head.ref === pull.base.repo.default_branch)
    return "Autofix pushes neither to the default branch nor to Baton's own.";

  if (record.stopped) return STOPPED;
  const author = pull.user?.login ?? '';
  // A record with an epoch means that a writer has commented `/baton fix`, so the author's permission does not matter.
  if (!record.epoch && !isAdmittedBot(author, bots) && !(await mayWrite(repo, author)))
    return decline(whyAuthorIsDeclined(author));
  if (isPaidFor(record, ci)) return TAKEN_UP;
  if (attemptsUsed(record) >= attempts) {
    await postHandoverComment(repo, pull.number, record);
    return USED_UP;
  }
  const reruns = record.tries.filter(({ cause, outcome }) => outcome === 'rerun' && cause.startsWith(`${ci.id}.`));
  if (reruns.length === 0) return { ci, pull, record };
  if (reruns.some(({ cause }) => cause === ciAttemptId(ci))) return 'The failed jobs have been run again already.';
  if (isAnotherFailure(reruns, await listFailedCiJobs(repo, ci.id))) return { ci, pull, record };
  const reason = `${link('CI', ci.html_url)} failed again, so this is no one-off. Its checks pass on the same commit in Baton's job, so no agent was called. Look for what CI has and that job lacks, such as a secret or another job's artifact.`;
  const about = { pull: pull.number, suffix: suffixOf(record, workflowFileOf(ci)) };
  await postStatusComment(repo, about, '🙋 Autofix cannot reproduce this failure', reason);
  return 'The failure cannot be reproduced, and the jobs have been run again once.';
}

/** Only an app's login ends in `[bot]`, so no person can pass for one. The policy may leave that ending out. */
export function isAdmittedBot(login: string, bots: string[]): boolean {
  return bots.some((bot) => `${bot.replace(/\[bot\]$/i, '')}[bot]`.toLowerCase() === login.toLowerCase());
}

/** Whether an agent has worked on this workflow since it failed, for another run or attempt on the same commit. */
export function isPaidFor({ tries }: FixRecord, ci: CiRun): boolean {
  const first = tries.findIndex(({ commit }) => commit === ci.head_sha);
  const since = first === -1 ? [] : tries.slice(first);
  return since.some(
    (each) => each.workflow === workflowFileOf(ci) && each.cause !== ciAttemptId(ci) && wasPaidFor(each),
  );
}

/**
 * Whether the jobs that could not be reproduced have passed their re-run, so that what still fails was never tried. That
 * holds once, or a matrix whose legs cancel each other would be run again for each leg.
 */
export function isAnotherFailure(reruns: Pick<FixRun, 'jobs'>[], failed: { name: string }[]): boolean {
  const tried = reruns.length === 1 ? reruns[0]?.jobs : undefined;
  return tried !== undefined && !failed.some(({ name }) => tried.includes(name));
}

function whyAuthorIsDeclined(author: string): string {
  const reason =
    'The author of this pull request does not have write permission. Someone who does can comment `/baton fix`.';
  return author.endsWith('[bot]')
    ? `${reason} To have all of this bot's pull requests fixed, list ${code(author)} under \`autofix.bots\` in \`.github/baton.yml\`.`
    : reason;
}

/**
 * Whether only Baton's fixes have been pushed since the run failed, and its workflow has not started again. A push with
 * the workflow's own token starts no CI, so the failure would otherwise never be heard of again.
 */
async function isLeftByOwnFixes(repo: Repo, { ci, pull, record }: FixCandidate): Promise<boolean> {
  if (!record.tries.some(({ commit, outcome }) => commit === ci.head_sha && outcome === 'pushed')) return false;
  const basehead = `${ci.head_sha}...${pull.head.sha}`;
  const since = await withRetry(() =>
    repo.api.rest.repos.compareCommitsWithBasehead({ ...repo.at, basehead }).catch(ignoreStatus(404)),
  );
  if (since?.data.status !== 'ahead') return false;
  if (since.data.commits.some(({ commit }) => commit.committer?.email !== COMMITTER.email)) return false;
  const later = await listCiRuns(repo, pull.head.sha);
  return !later.some(
    (run) => workflowFileOf(run) === workflowFileOf(ci) && ![run.status, run.conclusion].includes('action_required'),
  );
}
