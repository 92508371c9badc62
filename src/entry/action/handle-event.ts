import { onCiFailed, readCiRun } from '../../features/autofix/desk.js';
import { isWatched } from '../../features/autofix/screen.js';
import { onCiPassed } from '../../features/holdout/request.js';
import type { RunCall } from '../../github/call.js';
import type { EventContext } from '../../github/event-context.js';
import { gitRunRefs } from '../../github/run-ref-git.js';
import { commentOf, handleComment } from '../../github/triggers/handle-command.js';
import { dispatch } from '../../github/workflows.js';
import type { Git } from '../../workspace/git/git.js';
import { askHoldout } from './holdout.js';
import type { JobContext } from './job.js';
import { findDefaultBranch, readRules } from './source.js';

/** Whether the event is a comment, or the end of CI, and not a call to run something. */
export function isForDesk({ event, inputs }: JobContext): boolean {
  return !inputs.journal && (event.name === 'issue_comment' || (event.name === 'workflow_run' && !inputs.playbook));
}

/** These events only dispatch the workflow, so that they never wait in line behind the run that they are about. */
export async function takeAtDesk(job: JobContext, git: Git): Promise<string> {
  const { comment, issue, action, workflow, workflow_run: ended } = job.event;
  const { policy } = await readRules(git, job);
  if (policy.driver === 'app') return 'In this repository the app takes commands, and starts fixes.';
  const repo = await job.repo();
  const desk: EventContext = {
    repo,
    policy,
    workflow,
    ledger: gitRunRefs(git),
    servesAll: false,
    askHoldout: (call) => askHoldout(job, policy, call),
    send: (file, call) => send(job, call, file),
  };

  if (ended) {
    const ci = await readCiRun(repo, ended.id);
    if (ci?.conclusion === 'success') return onCiPassed(desk, ci);
    const isNamed = ci && isWatched(ci, policy.autofix.workflows ?? [], workflow);
    return isNamed ? onCiFailed(desk, ci) : 'That workflow is not under autofix.workflows in .github/baton.yml.';
  }
  if (!comment || !issue || action !== 'created') return 'Commands are new comments on pull requests.';
  return handleComment(desk, commentOf(comment, issue.number));
}

export async function send(job: JobContext, call: RunCall, file = job.event.workflow): Promise<void> {
  await dispatch(await job.repo(), { file, ref: (await findDefaultBranch(job.git, job)) ?? 'main' }, call);
}
