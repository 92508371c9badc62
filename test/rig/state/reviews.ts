import { changedFiles, mergeBase } from '../git/history.js';
import type { Host } from '../host.js';
import { limits } from '../limits.js';
import { Invalid } from '../server/http.js';
import { listedPullShape } from '../shapes/pull.js';
import { reviewShape } from '../shapes/review.js';
import type { Account } from './accounts.js';
import type { Pull } from './pulls.js';
import { checkSize } from './sizes.js';

export interface Review {
  id: number;
  pull: number;
  user: Account;
  state: 'APPROVED' | 'CHANGES_REQUESTED' | 'COMMENTED' | 'DISMISSED';
  body: string;
  /** The pull request's head when the review was submitted. */
  commit: string;
  submittedAt: string;
}

export interface ReviewComment {
  id: number;
  review: Review;
  path: string;
  /** Absent for a comment on a whole file. */
  line?: number;
  body: string;
  /** The first comment of the thread, unless this is it. */
  inReplyTo?: ReviewComment;
}

/** A comment that starts a thread, or one that answers in a thread. */
export type NewReviewComment = { body: string } & (Pick<ReviewComment, 'path' | 'line'> | { inReplyTo: ReviewComment });
export type NewReview = Partial<Pick<Review, 'state' | 'body'>> & { comments?: NewReviewComment[] };

export class Reviews {
  /** Oldest first. */
  readonly all: Review[] = [];
  readonly comments: ReviewComment[] = [];

  constructor(private readonly host: Host) {}

  submit(pull: Pull, { state = 'CHANGES_REQUESTED', body = '', comments = [] }: NewReview, user: Account): Review {
    const { host } = this;
    if (user === pull.user && state !== 'COMMENTED') throw new Invalid('Can not review your own pull request');
    for (const comment of comments) this.#check(pull, comment);
    const submittedAt = host.clock.timestamp();
    const review = { id: host.nextId(), pull: pull.number, user, state, body, commit: pull.headSha, submittedAt };
    this.all.push(review);
    for (const comment of comments) {
      const { path, line } = 'inReplyTo' in comment ? comment.inReplyTo : comment;
      this.comments.push({ id: host.nextId(), review, path, line, ...comment });
    }
    pull.updatedAt = submittedAt;

    // A webhook spells the state in lower case, and has null for an empty body.
    const shape = { ...reviewShape(host, review), state: state.toLowerCase(), body: body || null };
    const payload = { action: 'submitted', review: shape, pull_request: listedPullShape(host, pull) };
    host.emit({ name: 'pull_request_review', payload, actor: user });
    return review;
  }

  /** As on GitHub, a reply by itself comes with a review of its own. */
  reply(inReplyTo: ReviewComment, body: string, user: Account): ReviewComment {
    const pull = this.host.pulls.get(inReplyTo.review.pull);
    const review = this.submit(pull, { state: 'COMMENTED', comments: [{ inReplyTo, body }] }, user);
    return this.comments.find((comment) => comment.review === review) as ReviewComment;
  }

  #check({ baseSha, headSha }: Pull, comment: NewReviewComment): void {
    const { repository } = this.host;
    checkSize(this.host, 'Body', comment.body, limits.bodySize);
    if ('inReplyTo' in comment) {
      if (comment.inReplyTo.inReplyTo) throw new Invalid('Replies to replies are not supported');
      return;
    }
    const files = changedFiles(repository, mergeBase(repository, baseSha, headSha), headSha);
    if (!files.some(({ path }) => path === comment.path)) throw new Invalid('Path could not be resolved');
  }
}
