import { ownComments, upsertComment } from '../../github/comments.js';
import type { Pull } from '../../github/pulls.js';
import { type Repo, withRetry } from '../../github/repo.js';
import { type Counts, describeCounts, isPass } from './counts.js';

/** The verdict that the holdout repository posts on the project. It holds only fixed words and two numbers. */

const CONTEXT = 'baton/holdout';
const LINE = /\n*<!-- holdout -->\n[^\n]*\s*$/;
const ICONS = { pending: '🔄', success: '✅', failure: '❌', error: '❌' };

export type HoldoutVerdict = Counts | 'running' | 'broken';

/** The open pull requests whose branches are in the project's own repository. A fork's code must not meet the scenarios. */
export async function ownPulls({ api, at }: Repo): Promise<Pull[]> {
  const pulls = await withRetry(() => api.paginate(api.rest.pulls.list, { ...at, state: 'open', per_page: 100 }));
  return pulls.filter(({ head, base }) => head.repo?.id === base.repo.id);
}

export async function hasVerdict({ api, at }: Repo, ref: string): Promise<boolean> {
  const statuses = await withRetry(() =>
    api.paginate(api.rest.repos.listCommitStatusesForRef, { ...at, ref, per_page: 100 }),
  );
  return statuses.some(({ context }) => context === CONTEXT);
}

export async function postVerdict(project: Repo, sha: string, verdict: HoldoutVerdict): Promise<void> {
  const { state, description } = wordsFor(verdict);
  await withRetry(() =>
    project.api.rest.repos.createCommitStatus({ ...project.at, sha, context: CONTEXT, state, description }),
  );

  const line = `<!-- holdout -->\n${ICONS[state]} **Holdout**, on ${sha.slice(0, 7)}: ${description}.\n`;
  for (const { number } of (await ownPulls(project)).filter(({ head }) => head.sha === sha)) {
    const comments = await ownComments(project, number);
    const host =
      comments.find(({ body }) => LINE.test(body)) ?? comments.find(({ subject }) => subject.startsWith('baton/'));
    const above = host?.body.replace(/^.*\n/, '').replace(LINE, '').trim();
    await upsertComment(project, number, host?.subject ?? 'baton-holdout', above ? `${above}\n\n${line}` : line);
  }
}

function wordsFor(verdict: HoldoutVerdict): { state: keyof typeof ICONS; description: string } {
  if (verdict === 'running') return { state: 'pending', description: 'The scenarios are running' };
  if (verdict === 'broken') return { state: 'error', description: 'The scenarios could not be run' };
  return { state: isPass(verdict) ? 'success' : 'failure', description: describeCounts(verdict) };
}
