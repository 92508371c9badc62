import { type CiRun, listFailedCiRuns } from '../../github/ci-runs.js';
import type { EventContext } from '../../github/event-context.js';
import type { Pull } from '../../github/pulls.js';
import { cancelRun } from '../../github/workflows.js';
import { UserError } from '../../support/errors.js';
import { postStatusComment } from './comments.js';
import { checkEligibility, ciAttemptId, TAKEN_UP } from './eligibility.js';
import { sendFeedback } from './feedback.js';
import { AUTOFIX } from './playbook.js';
import { changeRecord, startedOver } from './record.js';

/** What the Action and the app do about a failed CI run, and about autofix's commands. */

export async function onCiFailed(context: EventContext, ci: CiRun): Promise<string> {
  return (await takeUp(context, ci)) ?? 'The failure has been taken up.';
}

/** Starts a fix, or on Baton's own pull request a follow-up. Returns the reason if it starts neither. */
async function takeUp(context: EventContext, ci: CiRun): Promise<string | undefined> {
  if (ci.head_branch?.startsWith('baton/')) return sendFeedback(context, ci);
  const found = await checkEligibility(context.repo, ci, context.policy.autofix);
  if (typeof found === 'string') return found;
  const { pull, record } = found;
  if (record.tries.some(({ cause }) => cause === ciAttemptId(ci))) return TAKEN_UP;
  // All fixes for a branch share a concurrency group, so each starts from what the one before has pushed.
  await context.send(context.workflow, {
    playbook: AUTOFIX,
    fix: ci.id,
    directory: '.',
    branch: pull.head.ref,
    commit: pull.head.sha,
    id: `CI run ${ciAttemptId(ci)} ${record.epoch}`.trim(),
  });
  return undefined;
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
  await changeRecord(repo, pull.number, (record) => startedOver(record, epoch));

  const failed = await listFailedCiRuns(repo, pull.head, workflows, workflow);
  if (failed.length === 0)
    throw new UserError('Autofix has new attempts, but no workflow that it watches has failed on the latest commit.');
  const refusals: (string | undefined)[] = [];
  for (const ci of failed) refusals.push(await takeUp(context, ci));
  if (refusals.every((refusal) => refusal !== undefined && refusal !== TAKEN_UP))
    throw new UserError(refusals[0] ?? '');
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
