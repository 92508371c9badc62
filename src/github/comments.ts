import { ignoreStatus, type Repo, withRetry } from './repo.js';

const MARKER = /^<!-- (baton[^\s>]*) -->\n/;

export interface OwnComment {
  id: number;
  /** What the comment is about: a run's branch, or another name that begins with `baton`. */
  subject: string;
  body: string;
}

/** Baton's comments on a pull request. A person's comment that copies Baton's marker does not count. */
export async function ownComments(repo: Repo, pull: number): Promise<OwnComment[]> {
  const { api, at } = repo;
  const comments = await withRetry(() =>
    api.paginate(api.rest.issues.listComments, { ...at, issue_number: pull, per_page: 100 }),
  );
  const marked = comments.filter(({ body = '' }) => MARKER.test(body));
  return (await onlyOwn(repo, marked)).map(({ id, body = '' }) => ({
    id,
    body,
    subject: decodeURIComponent(MARKER.exec(body)?.[1] ?? ''),
  }));
}

/** Of comments that have one of Baton's markers, those that a person did not write. */
export async function onlyOwn<Comment extends { user: { id: number; type: string } | null }>(
  { api }: Repo,
  marked: Comment[],
): Promise<Comment[]> {
  // With a personal token, Baton's comments have the token's owner as their author.
  const self = marked.some(({ user }) => user?.type !== 'Bot')
    ? await api.rest.users.getAuthenticated().catch(() => undefined)
    : undefined;
  return marked.filter(({ user }) => user?.type === 'Bot' || (self && user?.id === self.data.id));
}

/** Keeps one comment for each subject, and edits it in place. */
export function upsertComment(repo: Repo, pull: number, subject: string, markdown: string): Promise<void> {
  const { api, at } = repo;
  // A comment in HTML cannot hold two dashes in a row.
  const body = `<!-- ${encodeURIComponent(subject).replaceAll('--', '-%2D')} -->\n${markdown}`;
  return withRetry(async () => {
    const [kept, ...doubles] = (await ownComments(repo, pull)).filter((comment) => comment.subject === subject);
    if (!kept) await api.rest.issues.createComment({ ...at, issue_number: pull, body });
    else if (kept.body.trim() !== body.trim())
      await api.rest.issues.updateComment({ ...at, comment_id: kept.id, body });
    for (const { id } of doubles)
      await api.rest.issues.deleteComment({ ...at, comment_id: id }).catch(ignoreStatus(403, 404));
  });
}
