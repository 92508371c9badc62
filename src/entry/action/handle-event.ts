import { readCiRun } from '../../github/ci-runs.js';
import type { DispatchRequest } from '../../github/dispatch-request.js';
import type { EventContext } from '../../github/event-context.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { commentOf, handleComment } from '../../github/triggers/handle-command.js';
import { routeCiRun } from '../../github/triggers/route-ci-run.js';
import { dispatch } from '../../github/workflows.js';
import type { Git } from '../../workspace/git/git.js';
import type { JobContext } from './job.js';
import { findDefaultBranch, readDefaultBranch } from './source.js';

/** Whether the event is a comment or a finished CI run, and not a request to run a playbook. */
export function isCommentOrCiEvent({ event, inputs }: JobContext): boolean {
  return !inputs.journal && (event.name === 'issue_comment' || (event.name === 'workflow_run' && !inputs.playbook));
}

/**
 * Only dispatches the workflow, so that the event never queues behind the run that it is about. Returns a line for the
 * log.
 */
export async function handleCommentOrCiEvent(job: JobContext, git: Git): Promise<string> {
  const { comment, issue, action, workflow, workflow_run: ended } = job.event;
  const { policy } = await readDefaultBranch(git, job);
  if (policy.driver === 'app') return 'In this repository the app takes commands, and starts fixes.';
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
  if (!comment || !issue || action !== 'created') return 'Commands are new comments on pull requests.';
  return handleComment(context, commentOf(comment, issue.number), job.features);
}

export async function send(job: JobContext, request: DispatchRequest, file = job.event.workflow): Promise<void> {
  await dispatch(await job.repo(), { file, ref: (await findDefaultBranch(job.git, job)) ?? 'main' }, request);
}
