import { found } from '../server/http.js';
import { reviewCommentShape, reviewShape } from '../shapes/review.js';
import { type Call, created, type Endpoints, ok, page } from './endpoint.js';

const numberOf = ({ host, params }: Call) => host.pulls.get(Number(params.pull_number)).number;
const reviewsOf = (call: Call) => call.host.reviews.all.filter(({ pull }) => pull === numberOf(call));
const commentsOf = (call: Call) => call.host.reviews.comments.filter(({ review }) => review.pull === numberOf(call));

export const reviewEndpoints: Endpoints = {
  'pulls/list-reviews': {
    needs: ['pull-requests:read'],
    handle: (call) => page(call, reviewsOf(call), (review) => reviewShape(call.host, review)),
  },

  'pulls/get-review': {
    needs: ['pull-requests:read'],
    handle: (call) =>
      ok(reviewShape(call.host, found(reviewsOf(call).find(({ id }) => id === Number(call.params.review_id))))),
  },

  'pulls/list-review-comments': {
    needs: ['pull-requests:read'],
    handle: (call) => page(call, commentsOf(call), (comment) => reviewCommentShape(call.host, comment)),
  },

  'pulls/create-reply-for-review-comment': {
    needs: ['pull-requests:write'],
    handle(call) {
      const { host, params, body, grant } = call;
      const first = found(commentsOf(call).find(({ id }) => id === Number(params.comment_id)));
      return created(reviewCommentShape(host, host.reviews.reply(first, body.body, grant.actor)));
    },
  },
};
