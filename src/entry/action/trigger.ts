import type { Source } from '../../engine/source-commit.js';
import type { Comparison } from '../../github/repo-reader.js';
import { gitReader } from '../../github/repo-reader-git.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { SkipRun } from '../../github/skip-run.js';
import { isTriggerBranch, mergesFinishedWork } from '../../github/triggers/branches.js';
import { comparisonOf, findChangedPlaybooks } from '../../github/triggers/changed-playbooks.js';
import { findWithdrawals, type PushToProject } from '../../github/triggers/withdrawn-work.js';
import type { Policy } from '../../policy/policy.js';
import { messageOf } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import { send } from './handle-event.js';
import type { JobContext } from './job.js';
import type { DefaultBranch } from './source.js';

export function isAutomatic({ event }: JobContext): boolean {
  return event.name === 'push' || event.name.startsWith('pull_request');
}

/** Throws `SkipRun` for a push or a pull request that must start nothing, whatever it changed. */
export async function skipIgnoredEvent(job: JobContext, { driver, triggers }: Policy): Promise<void> {
  const { event, inputs } = job;
  if (!isAutomatic(job) || (inputs.mode === 'run' && inputs.publish === 'none')) return;
  if (event.isFork)
    throw new SkipRun(
      "A fork's pull request gets no secrets and no agents. Push its commits to a branch here to run them.",
    );
  if (event.name === 'push' && event.ref?.startsWith('refs/tags/'))
    throw new SkipRun('A tag has no branch to open a pull request on.');
  if (event.deleted || event.pull_request?.state === 'closed')
    throw new SkipRun('The branch or its pull request is gone.');
  if (driver === 'app' && inputs.mode === 'plan') throw new SkipRun('In this repository the app starts runs.');
  if (!isTriggerBranch(event.branch ?? '', triggers))
    throw new SkipRun(`${event.branch} is one of Baton's own branches, or is not under triggers.branches.`);
  const pushed = event.name === 'push' && inputs.publish === 'pull-request' && event.sha;
  if (pushed && job.git && (await mergesFinishedWork(await job.repo(), gitRunRefs(job.git), pushed, job.features)))
    throw new SkipRun("This is the merge of Baton's own pull request.");
}

/** The playbooks and specs that the push or pull request changed. Throws `SkipRun` if there are none. */
export async function changedPlaybooks(
  git: Git,
  job: JobContext,
  source: Source,
  defaultBranch: DefaultBranch,
): Promise<string[]> {
  const comparison = await comparisonOfEvent(git, job, source, defaultBranch);
  const names = await findChangedPlaybooks(comparison, source.project, defaultBranch.policy, job.features);
  const withdrawn = await startWithdrawals(git, job, { comparison, started: names }, source, defaultBranch);
  if (names.length > 0) return names;
  throw new SkipRun(
    withdrawn ??
      'No playbook has changed, and no spec that is ready. To run one on every push, name it in the input "playbook".',
  );
}

/** For a workflow that names a playbook which is not there. Throws `SkipRun` if the push has just withdrawn it. */
export async function skipIfWithdrawn(
  git: Git,
  job: JobContext,
  source: Source,
  defaultBranch: DefaultBranch,
): Promise<void> {
  const comparison = await comparisonOfEvent(git, job, source, defaultBranch);
  const started = await findChangedPlaybooks(comparison, source.project, defaultBranch.policy, job.features);
  const withdrawn = await startWithdrawals(git, job, { comparison, started }, source, defaultBranch);
  if (withdrawn) throw new SkipRun(withdrawn);
}

function comparisonOfEvent(
  git: Git,
  { event }: JobContext,
  source: Source,
  defaultBranch: DefaultBranch,
): Promise<Comparison> {
  const pull = event.pull_request;
  return comparisonOf(gitReader(git), {
    commit: source.commit,
    before: pull ? undefined : event.before,
    target: pull?.base.sha ?? (source.isDefault ? undefined : defaultBranch.commit),
  });
}

/** Dispatches the runs from which the event has withdrawn work. Returns a line for the log, if there are any. */
async function startWithdrawals(
  git: Git,
  job: JobContext,
  { comparison, started }: Pick<PushToProject, 'comparison' | 'started'>,
  { base, project }: Source,
  { policy }: DefaultBranch,
): Promise<string | undefined> {
  const { inputs, event, features, log } = job;
  if (inputs.mode !== 'plan' || inputs.publish !== 'pull-request' || base === undefined) return undefined;
  const finder = {
    repo: await job.repo(),
    runRefs: gitRunRefs(git),
    workflow: event.workflow,
    handlesAllWorkflows: false,
  };
  // A pull request is compared with its base, which never had what the last push withdrew.
  const { reader } = comparison;
  const hasBefore = event.pull_request && event.before && (await reader.hasCommit(event.before));
  const pushed = hasBefore && event.before ? { ...comparison, bases: [event.before] } : comparison;
  const found = await findWithdrawals(finder, { comparison: pushed, branch: base, project, started }, policy, features);
  for (const { request } of found) await send(job, request).catch((error) => log.warn(messageOf(error)));
  const names = found.map(({ run }) => run.record.playbook).join(', ');
  return names ? `Work has been withdrawn from ${names}. Another workflow run updates the pull request.` : undefined;
}
