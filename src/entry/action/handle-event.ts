import { readCiRun } from '../../github/ci-runs.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { EventContext } from '../../github/event-context.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { handleBranchCommit } from '../../github/triggers/handle-branch-commit.js';
import { commentOf, handleComment } from '../../github/triggers/handle-command.js';
import { handleReview } from '../../github/triggers/handle-review.js';
import { routeCiRun } from '../../github/triggers/route-ci-run.js';
import { dispatch } from '../../github/workflows.js';
import { UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import type { JobContext } from './job.js';
import { findDefaultBranch, readDefaultBranch } from './source.js';

/** Whether the event is about a run or a pull request, and is not itself a request to run a playbook. */
export function isRelayedEvent(job: JobContext): boolean {
  const { event, inputs } = job;
  if (inputs.journal) return false;
  return event.name === 'issue_comment' || (event.name === 'workflow_run' && !inputs.playbook) || isOnOwnBranch(job);
}

/** Whether the event is a review of one of Baton's pull requests, or a push to its branch. */
function isOnOwnBranch({ event, inputs }: JobContext): boolean {
  const isPush =
    event.name === 'push' ? event.ref?.startsWith('refs/heads/') && !event.deleted : event.action === 'synchronize';
  const isReview = event.name === 'pull_request_review' && event.action === 'submitted';
  const isOwn = event.branch?.startsWith('baton/') && !event.isFork && inputs.publish === 'pull-request';
  return Boolean(isOwn && (isPush || isReview));
}

/**
 * Only dispatches the workflow. The event then never queues behind the run that it is about, and the work is done by the
 * default branch's workflow. Returns a line for the log.
 */
export async function relayEvent(job: JobContext, git: Git): Promise<string> {
  const { comment, issue, action, workflow, workflow_run: ended, pull_request: pull, review, branch, sha } = job.event;
  const { policy } = await readDefaultBranch(git, job);
  if (policy.driver === 'app') return 'In this repository the app takes commands and reviews, and starts fixes.';
  const repo = await job.repo();
  const context: EventContext = {
    repo,
    policy,
    workflow,
    runRefs: gitRunRefs(git),
    handlesAllWorkflows: false,
    send: (file, request) => send(job, request, file),
  };

  if (ended) {
    const ci = await readCiRun(repo, ended.id);
    if (!ci) return 'That workflow run is gone.';
    const route = routeCiRun(context, ci, job.features);
    return 'hook' in route ? route.hook.handle(context, ci) : route.reason;
  }
  if (review && pull?.number) return handleReview(context, { pull: pull.number, id: review.id });
  if (isOnOwnBranch(job))
    return handleBranchCommit(context, branch ?? '', pull?.head.sha ?? sha ?? '').catch((error) => {
      // A workflow that cannot dispatch itself must not turn a person's push red.
      if (!(error instanceof UserError)) throw error;
      job.log.warn(error.message);
      return 'The commit was not checked.';
    });
  if (!comment || !issue || action !== 'created') return 'Commands are new comments on pull requests.';
  return handleComment(context, commentOf(comment, issue.number), job.features);
}

export async function send(job: JobContext, request: DispatchRequest, file = job.event.workflow): Promise<void> {
  await dispatch(await job.repo(), { file, ref: (await findDefaultBranch(job.git, job)) ?? 'main' }, request);
}
