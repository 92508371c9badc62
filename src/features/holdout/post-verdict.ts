import type { OwnComment } from '../../github/comments.js';
import { ownComments, upsertComment } from '../../github/comments.js';
import type { Pull } from '../../github/pulls.js';
import { setDraft } from '../../github/pulls.js';
import { type Repo, withRetry } from '../../github/repo.js';
import type { HoldoutLine } from '../../report/holdout-verdict.js';
import {
  hasHoldoutHeadline,
  isRejection,
  NOT_RUN,
  readHoldoutLine,
  withHoldoutHeadline,
  withHoldoutLine,
} from '../../report/holdout-verdict.js';
import { type Counts, describeCounts, isPass } from './counts.js';

/** The verdict that the holdout repository posts on the project. It holds only fixed words and two numbers. */

const CONTEXT = 'baton/holdout';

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

  const pulls = await ownPulls(project);
  for (const pull of pulls.filter(({ head }) => head.sha === sha)) {
    // A run on a branch that has a pull request of its own reports there.
    const source = pulls.find(({ head }) => head.ref === pull.base.ref);
    await showVerdict(project, pull, source, { state, description, commit: sha.slice(0, 7) });
  }
}

/** Adds the verdict to Baton's comment. On Baton's own pull request, it also decides the headline and the draft. */
async function showVerdict(project: Repo, pull: Pull, source: Pull | undefined, line: HoldoutLine): Promise<void> {
  const comments = await ownComments(project, pull.number);
  const host =
    comments.find(({ body }) => readHoldoutLine(body)) ?? comments.find(({ subject }) => subject.startsWith('baton/'));
  const earlier = host && readHoldoutLine(host.body);
  const wasRejected = earlier?.commit === line.commit && isRejection(earlier);
  // A rejection stands until the next result.
  if (wasRejected && line.state === 'pending') return;

  const isReport = ({ subject }: OwnComment): boolean => subject === pull.head.ref;
  const text = host ? markdownOf(host) : '';
  const shown = withHoldoutLine(host && isReport(host) ? withHoldoutHeadline(text, line) : text, line);
  await upsertComment(project, pull.number, host?.subject ?? 'baton-holdout', shown);
  const elsewhere = source && (await ownComments(project, source.number)).find(isReport);
  if (elsewhere)
    await upsertComment(project, source.number, elsewhere.subject, withHoldoutHeadline(markdownOf(elsewhere), line));

  const report = elsewhere ?? comments.find(isReport);
  const isCleared = wasRejected && line.state === 'success' && report && hasHoldoutHeadline(markdownOf(report));
  // GitHub refuses a token that cannot write contents. The status and the headline still warn the reviewer.
  if (report && (isRejection(line) || isCleared)) await setDraft(project, pull, !isCleared).catch(() => {});
}

function markdownOf({ body }: OwnComment): string {
  return body.replace(/^.*\n/, '');
}

function wordsFor(verdict: HoldoutVerdict): Omit<HoldoutLine, 'commit'> {
  if (verdict === 'running') return { state: 'pending', description: 'The scenarios are running' };
  if (verdict === 'broken') return { state: 'error', description: NOT_RUN };
  return { state: isPass(verdict) ? 'success' : 'failure', description: describeCounts(verdict) };
}
