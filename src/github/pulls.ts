import type { Report } from '../report/report.js';
import type { PullText } from './publish/pull-request-text.js';
import { updatedText } from './publish/pull-request-text.js';
import { ignoreStatus, type Repo, statusOf, withRetry } from './repo.js';

export type Pull = Awaited<ReturnType<Repo['api']['rest']['pulls']['list']>>['data'][number];

export const FORK_REASON =
  "Baton does not run a fork's code, since that would hand it the repository's secrets. Push the commits to a branch here.";

/** The newest pull request from a branch of this repository, an open one if there is any. */
export async function latestPull({ api, at }: Repo, branch: string): Promise<Pull | undefined> {
  const { data } = await withRetry(() =>
    api.rest.pulls.list({ ...at, head: `${at.owner}:${branch}`, state: 'all', per_page: 30 }),
  );
  return data.find((pull) => pull.state === 'open') ?? data.toSorted((a, b) => b.number - a.number)[0];
}

export function openPull(
  repo: Repo,
  head: string,
  base: string,
  { title, body, labels, draft }: Report['pull'],
): Promise<Pull | undefined> {
  const { api, at } = repo;
  const create = (asDraft: boolean) => api.rest.pulls.create({ ...at, head, base, title, body, draft: asDraft });
  return withRetry(async () => {
    const created = await create(draft).catch(async (error) => {
      if (statusOf(error) !== 422) throw error;
      // An earlier try may have opened the pull request. Some GitHub plans have no drafts in private repositories.
      if (/already exists/i.test(String(error))) return undefined;
      if (!/draft/i.test(String(error))) throw error;
      return create(false);
    });
    if (created && labels.length > 0)
      await api.rest.issues
        .addLabels({ ...at, issue_number: created.data.number, labels })
        .catch(ignoreStatus(403, 404, 422));
    return (created?.data as Pull | undefined) ?? latestPull(repo, head);
  });
}

/** Brings the title and the body up to date, and keeps what people wrote. */
export async function updatePull({ api, at }: Repo, pull: Pull, wanted: PullText): Promise<void> {
  const current = { title: pull.title, body: pull.body ?? '' };
  const { title, body } = updatedText(current, wanted);
  const changes = { ...(title !== current.title && { title }), ...(body !== current.body && { body }) };
  if (Object.keys(changes).length > 0)
    await withRetry(() => api.rest.pulls.update({ ...at, pull_number: pull.number, ...changes }));
}

export async function setDraft({ api }: Repo, pull: Pull, draft: boolean): Promise<void> {
  if (Boolean(pull.draft) === draft) return;
  const mutation = draft ? 'convertPullRequestToDraft' : 'markPullRequestReadyForReview';
  await withRetry(() =>
    api.graphql(`mutation($id: ID!) { ${mutation}(input: {pullRequestId: $id}) { pullRequest { isDraft } } }`, {
      id: pull.node_id,
    }),
  );
}
