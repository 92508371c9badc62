import type { Source } from '../../engine/source-commit.js';
import { gitReader } from '../../github/repo-reader-git.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { SkipRun } from '../../github/skip-run.js';
import { isTriggerBranch, mergesFinishedWork } from '../../github/triggers/branches.js';
import { comparisonOf, findChangedPlaybooks } from '../../github/triggers/changed-playbooks.js';
import type { Policy } from '../../policy/policy.js';
import type { Git } from '../../workspace/git/git.js';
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
  { event, features }: JobContext,
  source: Source,
  defaultBranch: DefaultBranch,
): Promise<string[]> {
  const pull = event.pull_request;
  const comparison = await comparisonOf(gitReader(git), {
    commit: source.commit,
    before: pull ? undefined : event.before,
    target: pull?.base.sha ?? (source.isDefault ? undefined : defaultBranch.commit),
  });
  const names = await findChangedPlaybooks(comparison, source.project, defaultBranch.policy, features);
  if (names.length > 0) return names;
  throw new SkipRun(
    'No playbook has changed, and no spec that is ready. To run one on every push, name it in the input "playbook".',
  );
}
