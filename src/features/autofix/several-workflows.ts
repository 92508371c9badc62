import { setTimeout as sleep } from 'node:timers/promises';
import { digest } from '../../core/schedule/fingerprint.js';
import { type CiRun, pullOfCiRun, workflowFileOf } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import { SkipRun } from '../../github/skip-run.js';
import { inert } from '../../report/markdown-syntax.js';
import type { ChosenChecks } from './choose-checks.js';
import { linksTo, postStatusComment } from './comments.js';
import { ciAttemptId, type FixCandidate, TAKEN_UP } from './eligibility.js';
import { type FixRun, readRecord, suffixOf, wasPaidFor } from './record.js';

/** Workflows that fail on one commit are fixed one after another. These keep a later fix from repeating an earlier. */

const POLL_MS = 2_000;
const LONGEST_WAIT_MS = 60_000;

/** A fix's entry in the record. It counts as one attempt until its real count is known. */
export function newFixRun(id: string, { ci, pull }: FixCandidate, { checks, jobs }: ChosenChecks): FixRun {
  const failed = checks.filter(({ role }) => !role).map(({ cmd }) => cmd);
  return {
    id,
    cause: ciAttemptId(ci),
    commit: pull.head.sha,
    workflow: workflowFileOf(ci),
    failure: failed.length > 0 ? digest(failed.toSorted()) : undefined,
    jobs,
    isCarriedOver: pull.head.sha !== ci.head_sha || undefined,
    attempts: 1,
    tried: [],
  };
}

/** Throws `SkipRun` if an agent has worked on the same failed commands, on this commit, for another workflow. */
export async function skipIfSameFailure(repo: Repo, { ci, pull, record }: FixCandidate, own: FixRun): Promise<void> {
  const isSame = (other: FixRun): boolean =>
    other.failure === own.failure && other.commit === own.commit && other.workflow !== own.workflow;
  const earlier = own.failure && record.tries.find((other) => isSame(other) && wasPaidFor(other));
  if (!earlier) return;
  await postStatusComment(
    repo,
    { pull: pull.number, suffix: suffixOf(record, own.workflow) },
    '➖ Autofix has taken up this failure already',
    `${linksTo([ci])} failed in the same commands as ${inert(earlier.workflow ?? '')}, so no agent was called again. That workflow's comment says what came of it.`,
  );
  throw new SkipRun(TAKEN_UP);
}

/**
 * The app pushes a fix only after its workflow run has ended, which is also when the next fix starts. That one must not
 * build on the commit before. A run that was lost never gets an outcome, so the wait is limited.
 */
export async function awaitEarlierFix(repo: Repo, ci: CiRun): Promise<void> {
  const pull = await pullOfCiRun(repo, ci);
  for (let waited = 0; pull && waited < LONGEST_WAIT_MS; waited += POLL_MS) {
    const last = (await readRecord(repo, pull.number)).tries.at(-1);
    if (!last || last.outcome || last.commit !== ci.head_sha || last.cause === ciAttemptId(ci)) return;
    await sleep(POLL_MS);
  }
}
