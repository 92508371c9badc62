import { publicName } from '../../core/run-names.js';
import { renderStopped } from '../../report/markdown.js';
import { ownComments, upsertComment } from '../comments.js';
import { latestPull, setDraft } from '../pulls.js';
import { type Repo, withRetry } from '../repo.js';
import type { KnownRun } from '../run-ref.js';

export interface Stop {
  message: string;
  /** The workflow run that met the problem. */
  runUrl?: string;
  /** False where the app posts verdicts, since its check runs would never replace a commit status. */
  setsStatus: boolean;
}

/**
 * Tells a run's pull request that the run cannot go on until a person acts. No checkpoint was saved, so the last report
 * would otherwise stand, and that may say "merge". The next report replaces all of this.
 */
export async function reportStopped(
  repo: Repo,
  publisher: Repo,
  { name, record: { playbook, project, base } }: KnownRun,
  { message, runUrl, setsStatus }: Stop,
): Promise<void> {
  const own = await latestPull(repo, name);
  if (own?.state !== 'open') return;
  // Some GitHub plans have no drafts.
  await setDraft(publisher, own, true).catch(() => {});

  const sourcePull = base === undefined ? undefined : await latestPull(repo, base);
  const reportsOnSource =
    sourcePull?.state === 'open' &&
    (await ownComments(repo, sourcePull.number)).some(({ subject }) => subject === name);
  await upsertComment(
    repo,
    (reportsOnSource ? sourcePull : own).number,
    name,
    renderStopped(playbook, message, runUrl),
  );
  if (!setsStatus) return;

  const context = name.replace(publicName({ name: playbook }, project, base), publicName({ name: playbook }, project));
  const status = { sha: own.head.sha, context, description: 'The playbook cannot go on', target_url: runUrl };
  await withRetry(() => repo.api.rest.repos.createCommitStatus({ ...repo.at, ...status, state: 'error' }));
}
