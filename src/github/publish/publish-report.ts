import type { Policy } from '../../policy/policy.js';
import { messageOf } from '../../support/errors.js';
import type { GitHubFeature } from '../hooks.js';
import type { Repo } from '../repo.js';
import { type Publication, type Published, reportOnPullRequest } from './pull-request.js';
import { replyToThreads } from './reply-to-threads.js';

/** The one sequence by which the Action and the app tell GitHub of a run. It is safe to repeat. */
export async function publishReport(
  repo: Repo,
  publication: Publication,
  policy: Policy,
  features: GitHubFeature[],
): Promise<Published> {
  const { runUrl, remarks } = publication;
  for (const feature of features) {
    if (await feature.publish?.(repo, publication))
      return { reportOptions: { runUrl, remarks }, url: runUrl, verdicts: [], problems: [] };
  }

  const published = await reportOnPullRequest(repo, publication);
  if (publication.published)
    await replyToThreads(repo, publication.report, publication.published).catch((error) =>
      published.problems.push(`Baton could not reply to a review: ${messageOf(error)}`),
    );
  for (const { sha } of published.verdicts.filter(({ state }) => state === 'success')) {
    for (const feature of features)
      await feature.afterPassingVerdict?.(sha, policy).catch((error) => published.problems.push(messageOf(error)));
  }
  return published;
}
