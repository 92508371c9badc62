import type { LateReview, ReviewThread } from '../core/review.js';
import { mayWrite } from './permissions.js';
import { ignoreStatus, type Repo, withRetry } from './repo.js';

export type ReviewComment = Awaited<ReturnType<Repo['api']['rest']['pulls']['listReviewComments']>>['data'][number];

export interface SubmittedReview {
  pull: number;
  id: number;
}

/** What a review on GitHub asks for. Undefined unless it requests changes, and is by a person who may write. */
export async function readReview(
  repo: Repo,
  { pull, id }: SubmittedReview,
): Promise<(LateReview & { threads: ReviewThread[]; url: string }) | undefined> {
  const found = await withRetry(() =>
    repo.api.rest.pulls.getReview({ ...repo.at, pull_number: pull, review_id: id }).catch(ignoreStatus(404)),
  );
  if (found?.data.state !== 'CHANGES_REQUESTED') return undefined;
  const { user, body, submitted_at = '', html_url: url } = found.data;
  if (user?.type !== 'User' || !(await mayWrite(repo, user.login))) return undefined;

  // Others may have replied in the review's threads, and nothing says that they may write.
  const own = (await listReviewComments(repo, pull)).filter(
    (comment) => comment.pull_request_review_id === id && comment.user?.id === user.id,
  );
  const threads = own.map((comment) => ({
    id: comment.id,
    file: comment.path,
    // A comment whose line has changed since has only its original line, and a comment on a file has none.
    line: comment.subject_type === 'file' ? undefined : (comment.line ?? comment.original_line ?? undefined),
    text: tidy(comment.body),
  }));
  return { decision: 'revise', feedback: tidy(body), on: Date.parse(submitted_at) || 0, by: user.login, threads, url };
}

export function listReviewComments({ api, at }: Repo, pull: number): Promise<ReviewComment[]> {
  return withRetry(() => api.paginate(api.rest.pulls.listReviewComments, { ...at, pull_number: pull, per_page: 100 }));
}

function tidy(text: string): string {
  return text.replaceAll('\r\n', '\n').trim();
}
