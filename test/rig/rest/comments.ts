import { found } from '../server/http.js';
import { commentShape, reactionShape } from '../shapes/comment.js';
import { type Call, created, type Endpoint, type Endpoints, fits, noContent, ok, page } from './endpoint.js';

const read: Endpoint['needs'] = ['pull-requests:read', 'issues:read'];
// Every issue here is a pull request, and `issues: write` is not enough to write on one.
const write: Endpoint['needs'] = ['pull-requests:write'];

const commentOf = ({ host, params }: Call) =>
  found(host.comments.all.find(({ id }) => id === Number(params.comment_id)));

export const commentEndpoints: Endpoints = {
  'issues/list-comments': {
    needs: read,
    handle(call) {
      const { host, params, query } = call;
      const { number } = host.pulls.get(Number(params.issue_number));
      const since = query.since ? Date.parse(query.since) : 0;
      const comments = host.comments.on(number).filter(({ updatedAt }) => Date.parse(updatedAt) >= since);
      return page(call, comments, (comment) => commentShape(host, comment));
    },
  },

  'issues/list-comments-for-repo': {
    needs: read,
    handle(call) {
      const since = Date.parse(call.query.since ?? '0');
      const comments = call.host.comments.all.filter(({ updatedAt }) => Date.parse(updatedAt) >= since);
      return page(call, comments, (comment) => commentShape(call.host, comment));
    },
  },

  'issues/get-comment': { needs: read, handle: (call) => ok(commentShape(call.host, commentOf(call))) },

  'issues/create-comment': {
    needs: write,
    handle: ({ host, params, body, grant }) =>
      created(commentShape(host, host.comments.create(Number(params.issue_number), body.body, grant.actor))),
  },

  'issues/update-comment': {
    needs: write,
    handle(call) {
      call.host.comments.update(commentOf(call), call.body.body, call.grant.actor);
      return ok(commentShape(call.host, commentOf(call)));
    },
  },

  'issues/delete-comment': {
    needs: write,
    handle(call) {
      call.host.comments.delete(commentOf(call), call.grant.actor);
      return noContent;
    },
  },

  'reactions/list-for-issue-comment': {
    needs: read,
    handle(call) {
      const reactions = commentOf(call).reactions.filter(({ content }) => fits(call.query.content, content));
      return page(call, reactions, (reaction) => reactionShape(call.host, reaction));
    },
  },

  'reactions/create-for-issue-comment': {
    needs: write,
    handle(call) {
      const { host, grant, body } = call;
      const { reactions } = commentOf(call);
      // The status tells the one who reacted first from all others.
      const same = reactions.find(({ user, content }) => user === grant.actor && content === body.content);
      if (same) return ok(reactionShape(host, same));
      const reaction = {
        id: host.nextId(),
        content: body.content,
        user: grant.actor,
        createdAt: host.clock.timestamp(),
      };
      reactions.push(reaction);
      return created(reactionShape(host, reaction));
    },
  },

  'reactions/delete-for-issue-comment': {
    needs: write,
    handle(call) {
      const comment = commentOf(call);
      comment.reactions = comment.reactions.filter(({ id }) => id !== Number(call.params.reaction_id));
      return noContent;
    },
  },
};
