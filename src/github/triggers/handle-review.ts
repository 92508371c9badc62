import { inert } from '../../report/markdown-syntax.js';
import { upsertComment } from '../comments.js';
import type { EventContext } from '../event-context.js';
import { readReview, type SubmittedReview } from '../read-review.js';
import { withRetry } from '../repo.js';
import { dispatchRequestFor } from '../run-ref.js';
import { whyClosed } from './handle-command.js';
import { runOnBranch } from './run-on-branch.js';

const LONGEST_REVIEW = 30_000;
const ONLY_REVISE =
  'Nothing was done: the only command that a review can give is "/baton revise". Write any other as a plain comment.';

/**
 * Passes a review that requests changes on to the run whose pull request it is. Only the review's id is sent, and the
 * dispatched workflow run reads the text. Returns what was done, for the log.
 */
export async function handleReview(context: EventContext, submitted: SubmittedReview): Promise<string> {
  const { repo } = context;
  const pull = (await withRetry(() => repo.api.rest.pulls.get({ ...repo.at, pull_number: submitted.pull }))).data;
  // A review of a person's pull request is for that person, even if a run reports there.
  const run = pull.head.repo?.id === pull.base.repo.id ? await runOnBranch(context, pull.head.ref) : undefined;
  if (!run) return 'The review is not of a pull request that this workflow keeps.';
  const review = await readReview(repo, submitted);
  if (!review) return 'The review requests no changes, or its author does not have write permission.';

  const { feedback, threads, on, by, url, isOtherCommand } = review;
  const problem =
    whyClosed(pull) ??
    (isOtherCommand ? ONLY_REVISE : undefined) ??
    problemWithLength([feedback, ...threads.map(({ text }) => text)].join('').length);
  if (problem) {
    await upsertComment(repo, pull.number, `baton-review-${submitted.id}`, inert(problem));
    return problem;
  }
  const { record } = run;
  await context.send(record.workflow, {
    ...dispatchRequestFor(record),
    commit: record.commit,
    id: `review-${submitted.id}`,
    // Only an older Action, which cannot read reviews, uses this feedback.
    review: { decision: 'revise', feedback: `See the review at ${url}`, on, by, submitted },
  });
  return `The review has been passed on to ${record.playbook}.`;
}

function problemWithLength(length: number): string | undefined {
  if (length === 0)
    return 'Nothing was done: the review does not say what to change. Request changes again, with text.';
  if (length <= LONGEST_REVIEW) return undefined;
  return `Nothing was done: the review has ${length} characters with its comments, and Baton takes ${LONGEST_REVIEW}. Ask for the changes in several reviews.`;
}
