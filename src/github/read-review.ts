import type { LateReview, ReviewThread } from '../core/review.js';
import { mayWrite } from './permissions.js';
import { ignoreStatus, type Repo, withRetry } from './repo.js';
import { isReviewForBaton, parseCommand } from './triggers/parse-command.js';

export type ReviewComment = Awaited<ReturnType<Repo['api']['rest']['pulls']['listReviewComments']>>['data'][number];

export interface SubmittedReview {
  pull: number;
  id: number;
}

export interface ReadReview extends LateReview {
  threads: ReviewThread[];
  url: string;
  /** Its text is a command other than `revise`, which a review cannot give. */
  isOtherCommand: boolean;
}

/** What a review on GitHub asks for. Undefined unless it is addressed to Baton, by a person who may write. */
export async function readReview(repo: Repo, { pull, id }: SubmittedReview): Promise<ReadReview | undefined> {
  const found = await withRetry(() =>
    repo.api.rest.pulls.getReview({ ...repo.at, pull_number: pull, review_id: id }).catch(ignoreStatus(404)),
  );
  if (!found || !isReviewForBaton(found.data)) return undefined;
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
  const command = parseCommand(body);
  const revise = command && 'verb' in command && command.verb === 'revise' ? command : undefined;
  const feedback = revise?.rest ?? tidy(body);
  const isOtherCommand = command !== revise;
  return {
    decision: 'revise',
    feedback,
    on: Date.parse(submitted_at) || 0,
    by: user.login,
    threads,
    url,
    isOtherCommand,
  };
}

export function listReviewComments({ api, at }: Repo, pull: number): Promise<ReviewComment[]> {
  return withRetry(() => api.paginate(api.rest.pulls.listReviewComments, { ...at, pull_number: pull, per_page: 100 }));
}

function tidy(text: string): string {
  return text.replaceAll('\r\n', '\n').trim();
}
