import type { Incident } from '../../core/journal/events.js';
import { type CiRun, listFailedCiJobs, workflowFileOf } from '../../github/ci-runs.js';
import type { Repo } from '../../github/repo.js';
import type { Policy } from '../../policy/policy.js';
import { decodeText, UnreadableText } from '../../support/encoding.js';
import { UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import type { TreeFile } from '../../workspace/git/objects.js';
import { fetchCommit } from '../../workspace/git/refs.js';
import type { CiJob } from '../recipe/ci-job.js';
import { readCiJobs } from '../recipe/read-jobs.js';
import { listJobsOnBase, ownFailuresFirst, resultOnBase } from './base-results.js';
import { type ChosenChecks, chooseChecks } from './choose-checks.js';
import type { FixCandidate } from './eligibility.js';
import { presentLogs, readLogs } from './job-logs.js';
import { groupByFailedStep } from './log-excerpt.js';
import { fixKeyOf } from './playbook.js';
import { attemptsUsed, changeRecord, suffixOf } from './record.js';
import { newFixRun, skipIfSameFailure } from './several-workflows.js';
import { findTestedCommit, type TestedCommit } from './tested-commit.js';

export interface IncidentOptions {
  /** This workflow run and its attempt. */
  id: string;
  policy: Policy['autofix'];
  /** Has the pull request's head. */
  git: Git;
  redact(text: string): string;
}

export interface OpenedIncident {
  incident: Incident;
  /** The commit that CI tested. */
  commit: string;
  chosen: ChosenChecks;
  logFiles: TreeFile[];
}

/**
 * Gathers the commands and logs for a fix, and records the fix. It counts as one attempt until its real count is known.
 */
export async function openIncident(
  repo: Repo,
  candidate: FixCandidate,
  { id, policy, git, redact }: IncidentOptions,
): Promise<OpenedIncident> {
  const { ci, pull } = candidate;
  const failed = await listFailedCiJobs(repo, ci.id);
  const jobLogs = await readLogs(repo, groupByFailedStep(failed), redact);
  const tested = await findTestedCommit(git, {
    event: ci.event,
    pull: pull.number,
    head: pull.head.sha,
    baseTip: pull.base.sha,
    log: jobLogs.find(({ text }) => text)?.text ?? '',
  });
  const onBase = tested.base ? await listJobsOnBase(repo, ci, tested.base) : [];
  const chosen = chooseChecks(await readJobs(git, tested.commit, ci), ownFailuresFirst(failed, onBase), policy.checks);
  const targets = failed.filter(({ name }) => chosen.jobs.includes(name));
  const baseCi = resultOnBase(targets, onBase);
  // A command that the base's own CI never runs may well fail there, and that would prove nothing.
  const isComparable = baseCi === 'failed' || (policy.checks.length === 0 && (await sharesWorkflow(git, tested, ci)));
  const suffix = suffixOf(candidate.record, workflowFileOf(ci)) || undefined;
  const { logs, files } = presentLogs(jobLogs, fixKeyOf({ pull: pull.number, suffix }));

  const own = newFixRun(id, candidate, chosen);
  await skipIfSameFailure(repo, candidate, own);
  const record = await changeRecord(repo, pull.number, (now) => ({
    ...now,
    tries: [...now.tries.filter((each) => each.id !== id), own],
  }));
  const incident: Incident = {
    id,
    pull: pull.number,
    suffix,
    workflow: { name: ci.name ?? 'CI', file: workflowFileOf(ci), run: ci.id },
    checks: chosen.checks,
    unchecked: chosen.unchecked,
    otherCommands: chosen.otherCommands,
    missing: chosen.missing,
    logs,
    merge: tested.merge,
    base: tested.base && isComparable ? { branch: pull.base.ref, commit: tested.base, ci: baseCi } : undefined,
    tried: record.tries.flatMap(({ tried }) => tried),
    attempts: Math.max(1, policy.attempts - attemptsUsed(record) + own.attempts),
  };
  return { incident, commit: tested.commit, chosen, logFiles: files };
}

/** A workflow that cannot be read has no jobs, so its failures go unchecked. */
async function readJobs(git: Git, commit: string, ci: CiRun): Promise<CiJob[]> {
  const read = async (file: string): Promise<string | undefined> => {
    const bytes = await git.readFile(commit, file);
    try {
      return bytes && decodeText(bytes);
    } catch (error) {
      if (error instanceof UnreadableText) return undefined;
      throw error;
    }
  };
  return readCiJobs({ file: workflowFileOf(ci), read, event: ci.event }).catch((error) =>
    error instanceof UserError ? [] : Promise.reject(error),
  );
}

async function sharesWorkflow(git: Git, { commit, base }: TestedCommit, ci: CiRun): Promise<boolean> {
  if (!base || !(await fetchCommit(git, base).catch(() => undefined))) return false;
  const blobAt = (revision: string) =>
    git.maybe(['rev-parse', '--verify', '--quiet', `${revision}:${workflowFileOf(ci)}`]);
  return (await blobAt(commit)) === (await blobAt(base));
}
