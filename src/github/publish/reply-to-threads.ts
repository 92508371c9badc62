import { taskOfCommit } from '../../report/commit-message.js';
import { inert } from '../../report/markdown-syntax.js';
import type { Report } from '../../report/report.js';
import { onlyOwn } from '../comments.js';
import { latestPull } from '../pulls.js';
import { listReviewComments, type ReviewComment } from '../read-review.js';
import { ignoreStatus, type Repo, withRetry } from '../repo.js';

const MARKER = /^<!-- baton-reply-(\d+) -->\n/;

/** Gives one reply to each review comment whose task has passed. `published` is the tip of the run's branch. */
export async function replyToThreads(
  repo: Repo,
  { threads = [], tasks, git }: Report,
  published: string,
): Promise<void> {
  const passed = new Set(tasks.filter(({ status }) => status === 'passed').map(({ id }) => id));
  const done = threads.filter(({ task }) => passed.has(task));
  const pull = git && done.length > 0 ? await latestPull(repo, git.branch) : undefined;
  if (pull?.state !== 'open') return;

  const { api } = repo;
  const at = { ...repo.at, pull_number: pull.number };
  // Each try looks again, since the answer to a reply that was posted may have been lost.
  await withRetry(async () => {
    const open = await unanswered(repo, pull.number, new Set(done.map(({ id }) => id)));
    if (open.length === 0) return;
    const commits = await api.paginate(api.rest.pulls.listCommits, { ...at, per_page: 100 });
    for (const { id, in_reply_to_id, created_at } of open) {
      const task = done.find((thread) => thread.id === id)?.task ?? '';
      const made = commits.findLast(
        ({ commit }) =>
          taskOfCommit(commit.message) === task && Date.parse(commit.author?.date ?? '') >= Date.parse(created_at),
      );
      const text = made
        ? `The task ${inert(task)} was given this comment, and has passed with ${made.sha}.`
        : `The task ${inert(task)} was given this comment, and has passed. The branch is now at ${published}.`;
      await api.rest.pulls
        .createReplyForReviewComment({
          ...at,
          comment_id: in_reply_to_id ?? id,
          body: `<!-- baton-reply-${id} -->\n${text}`,
        })
        .catch(ignoreStatus(404));
    }
  });
}

async function unanswered(repo: Repo, pull: number, ids: Set<number>): Promise<ReviewComment[]> {
  const comments = await listReviewComments(repo, pull);
  const replies = await onlyOwn(
    repo,
    comments.filter(({ body }) => MARKER.test(body)),
  );
  const answered = new Set(replies.map(({ body }) => Number(MARKER.exec(body)?.[1])));
  return comments.filter(({ id }) => ids.has(id) && !answered.has(id));
}
