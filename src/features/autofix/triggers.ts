import type { CiRun } from '../../github/ci-runs.js';
import { isListedWorkflow } from '../../github/ci-runs.js';
import type { EventContext } from '../../github/event-context.js';
import type { Pull } from '../../github/pulls.js';
import { withRetry } from '../../github/repo.js';
import { cancelRun } from '../../github/workflows.js';
import { UserError } from '../../support/errors.js';
import { postStatusComment } from './comments.js';
import { checkEligibility, ciAttemptId } from './eligibility.js';
import { AUTOFIX } from './playbook.js';
import { changeRecord } from './record.js';

/** What the Action and the app do about a failed CI run, and about autofix's commands. */

export async function onCiFailed(context: EventContext, ci: CiRun): Promise<string> {
  const found = await checkEligibility(context.repo, ci, context.policy.autofix);
  if (typeof found === 'string') return found;
  const { pull, record } = found;
  if (record.tries.some(({ cause }) => cause === ciAttemptId(ci))) return 'This failure has been taken up already.';
  await context.send(context.workflow, {
    playbook: AUTOFIX,
    fix: ci.id,
    directory: '.',
    branch: pull.head.ref,
    commit: pull.head.sha,
    id: `CI run ${ciAttemptId(ci)} ${record.epoch}`.trim(),
  });
  return `A fix for pull request ${pull.number} has been started.`;
}

/**
 * `/baton fix`. `epoch` is the command's id, so that a command that is delivered twice resets the attempts only once.
 */
export async function startOver(
  context: EventContext,
  pull: { number: number; head: Pick<Pull['head'], 'ref' | 'sha'> },
  epoch: string,
): Promise<void> {
  const { repo, policy, workflow } = context;
  const { workflows = ['*'] } = policy.autofix;
  if (workflows.length === 0) throw new UserError('Autofix is turned off in .github/baton.yml.');
  await changeRecord(repo, pull.number, (record) =>
    record.epoch === epoch ? record : { ...record, epoch, stopped: false, tries: [] },
  );

  const { data } = await withRetry(() =>
    repo.api.rest.actions.listWorkflowRunsForRepo({ ...repo.at, head_sha: pull.head.sha, per_page: 100 }),
  );
  const failed = data.workflow_runs.find(
    (run) =>
      run.conclusion === 'failure' && run.head_branch === pull.head.ref && isListedWorkflow(run, workflows, workflow),
  );
  if (!failed)
    throw new UserError('Autofix has new attempts, but no workflow that it watches has failed on the latest commit.');
  const found = await checkEligibility(repo, failed, policy.autofix);
  if (typeof found === 'string') throw new UserError(found);
  await onCiFailed(context, failed);
}

/** `/baton stop` */
export async function stop({ repo }: EventContext, pull: number): Promise<void> {
  const { tries } = await changeRecord(repo, pull, (record) => ({ ...record, stopped: true }));
  for (const { id } of tries.filter(({ outcome }) => !outcome)) await cancelRun(repo, Number.parseInt(id, 10));
  await postStatusComment(
    repo,
    pull,
    '🚫 Autofix is stopped',
    'Nothing more is tried or pushed on this pull request. Comment `/baton fix` to start again.',
  );
}
