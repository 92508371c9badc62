import { mayWrite } from '../src/github/permissions.js';
import type { SubmittedReview } from '../src/github/read-review.js';
import { ignoreStatus, withRetry } from '../src/github/repo.js';
import { handleCommand, handleComment, type PullComment } from '../src/github/triggers/handle-command.js';
import { handleReview } from '../src/github/triggers/handle-review.js';
import { parseCommand } from '../src/github/triggers/parse-command.js';
import { UserError } from '../src/support/errors.js';
import { BUTTONS } from './check-runs.js';
import { runOnce } from './claims.js';
import { eventContextOf, featuresOf } from './event-context.js';
import type { InstalledRepo } from './installed-repo.js';
import { policyIfAppDrives } from './read-policy.js';

export interface ButtonPress {
  button: string;
  login: string;
  check: { id: number; external_id: string | null; completed_at: string | null };
}

export async function onComment(repo: InstalledRepo, comment: PullComment): Promise<void> {
  const policy = parseCommand(comment.body) && !comment.isBot ? await policyIfAppDrives(repo) : undefined;
  if (!policy) return;
  // The comment may be on an issue, since issues and pull requests share one series of numbers.
  if (
    !(await withRetry(() =>
      repo.api.rest.pulls.get({ ...repo.at, pull_number: comment.pull }).catch(ignoreStatus(404)),
    ))
  )
    return;
  await runOnce(repo, `answer comment ${comment.id}`, async () => {
    repo.log.info(
      { comment: comment.id },
      await handleComment(eventContextOf(repo, policy), comment, featuresOf(repo)),
    );
  });
}

export async function onReview(repo: InstalledRepo, review: SubmittedReview): Promise<void> {
  const policy = await policyIfAppDrives(repo);
  if (!policy) return;
  await runOnce(repo, `answer review ${review.id}`, async () => {
    repo.log.info({ review: review.id }, await handleReview(eventContextOf(repo, policy), review));
  });
}

export async function onButton(repo: InstalledRepo, { button, login, check }: ButtonPress): Promise<void> {
  const verb = (Object.keys(BUTTONS) as (keyof typeof BUTTONS)[]).find((each) => each === button);
  const name = check.external_id ?? '';
  const policy = verb && name.startsWith('baton/') ? await policyIfAppDrives(repo) : undefined;
  if (!verb || !policy || !(await mayWrite(repo, login))) return;

  const context = eventContextOf(repo, policy);
  const recorded = await context.runRefs.read(name);
  // A button approves the work that its check run shows, so the review is dated by the check run and not by the press.
  const requester = { login, id: `${verb} on check ${check.id}`, on: Date.parse(check.completed_at ?? '') || 0 };
  await runOnce(repo, `answer ${requester.id}`, async () => {
    await handleCommand(context, { verb, rest: '' }, requester, recorded ? [{ name, ...recorded }] : []).catch(
      (error) => {
        if (!(error instanceof UserError)) throw error;
        repo.log.info({ check: check.id }, error.message);
      },
    );
  });
}
