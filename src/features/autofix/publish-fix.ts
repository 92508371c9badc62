import type { Publication } from '../../github/publish/pull-request.js';
import { readRef } from '../../github/refs.js';
import { ignoreStatus, type Repo, statusOf, withRetry } from '../../github/repo.js';
import { runUrl } from '../../github/workflows.js';
import { fenced, folded, inert, link } from '../../report/markdown-syntax.js';
import type { Report } from '../../report/report.js';
import { formatUsage } from '../../report/usage.js';
import { messageOf } from '../../support/errors.js';
import { clip, listSome } from '../../support/text.js';
import { postHandoverComment, postStatusComment } from './comments.js';
import { attemptsUsed, changeFixRun, type FixRun, readRecord } from './record.js';

type Fix = NonNullable<Report['fix']> & NonNullable<Report['git']>;

interface Outcome {
  outcome?: FixRun['outcome'];
  headline: string;
  text: string;
}

const NO_CI =
  "It was pushed with the workflow's own token, which cannot start CI. To start it, approve the waiting run, or close and reopen this pull request. With the secrets `app-id` and `app-private-key` it starts by itself.";

/**
 * Pushes or offers a fix, or runs CI again, and updates the comment. A second call does only what the first left
 * undone.
 */
export async function publishFix(repo: Repo, publication: Publication): Promise<void> {
  const { report, runUrl: url } = publication;
  if (!report.fix || !report.git) return;
  const fix = { ...report.fix, ...report.git };
  const before = await readRecord(repo, fix.pull);
  const own = before.tries.find(({ id }) => id === fix.id);
  if (before.stopped || !own) return;

  const { outcome, headline, text } = await act(repo, fix, publication, own);
  const record = outcome ? await changeFixRun(repo, fix.pull, fix.id, { outcome }) : before;
  if (outcome === 'pushed')
    await publication.publisher.api.rest.git.deleteRef({ ...repo.at, ref: `heads/${fix.branch}` }).catch(() => {});
  const used = attemptsUsed(record);
  const facts = [
    report.status !== 'running' && `${used} of ${fix.mostAttempts} attempts used`,
    report.usage && inert(formatUsage(report.usage)),
    link('workflow run', url),
    '`/baton stop` ends autofix here',
  ];
  await postStatusComment(repo, fix.pull, headline, text, `<sub>${facts.filter(Boolean).join(' · ')}</sub>`);
  if (outcome === 'failed' && used >= fix.mostAttempts) await postHandoverComment(repo, fix.pull, record);
}

async function act(repo: Repo, fix: Fix, publication: Publication, own: FixRun): Promise<Outcome> {
  const { report, publisher, startsCi } = publication;
  const published = own.outcome === 'pushed' ? fix.head : publication.published;
  const ci = link(inert(fix.workflow.name), runUrl(repo, fix.workflow.run));
  if (report.status === 'running')
    return { headline: '🔄 Autofix is at work', text: `${ci} failed on ${fix.source.slice(0, 7)}.` };
  if (report.status !== 'passed') {
    const output = report.failures.map(({ detail }) => folded('Output', fenced(detail)));
    const why = inert(
      clip(report.tasks[0]?.status === 'failed' ? (report.tasks[0].note ?? '') : (report.reason ?? ''), 1_000),
    );
    return {
      outcome: 'failed',
      headline: '❌ Autofix found no fix',
      text: [`${ci} failed, and nothing was pushed: ${why}`, ...output].join('\n\n'),
    };
  }
  if (fix.head === fix.source || own.attempts === 0) {
    if (fix.checks.length === 0)
      return {
        outcome: 'failed',
        headline: '❌ Autofix found no fix',
        text: `The agent changed nothing. ${inert(own.tried.at(-1) ?? '')}`,
      };
    return rerun(repo, fix, ci, own);
  }
  if (!published)
    return { headline: '❌ Autofix could not publish its fix', text: "The workflow run's summary says how to get it." };

  const compare = link('Look at it', `${repo.url}/compare/${fix.source}...${encodeURI(fix.branch)}`);
  const take = `It is on the branch ${inert(fix.branch)}. ${compare}, and take it with:\n\n${fenced(`git fetch origin ${fix.branch} && git cherry-pick ${fix.source.slice(0, 12)}..FETCH_HEAD`, 'sh')}`;
  const said = inert(own.tried.at(-1) ?? '');
  if (fix.checks.length === 0) {
    const why = `No command could be derived from what failed in ${ci} (${inert(listSome(fix.unchecked))}), so nothing has checked this fix, and it was not pushed. \`autofix.checks\` in \`.github/baton.yml\` can name one.`;
    return { outcome: 'offered', headline: '⚠️ Autofix offers an unverified fix', text: [why, said, take].join('\n\n') };
  }

  const refusal = own.outcome === 'pushed' ? undefined : await push(publisher, fix, published);
  if (refusal) return { outcome: 'overtaken', headline: '⚠️ Autofix did not push its fix', text: `${refusal} ${take}` };
  const unchecked =
    fix.unchecked.length > 0 && `These failed too, and could not be run outside CI: ${inert(listSome(fix.unchecked))}.`;
  const parts = [
    `${ci} failed, and ${published.slice(0, 7)} passes these checks:`,
    fenced(clip(fix.checks.join('\n'), 4_000), 'sh'),
    said,
    unchecked,
    !startsCi && NO_CI,
  ];
  return { outcome: 'pushed', headline: '✅ Autofix pushed a fix', text: parts.filter(Boolean).join('\n\n') };
}

/** Fast-forwards the pull request's branch from the commit that failed. Returns the reason if it could not. */
async function push(publisher: Repo, { base, source, pull }: Fix, sha: string): Promise<string | undefined> {
  const { data } = await withRetry(() => publisher.api.rest.pulls.get({ ...publisher.at, pull_number: pull }));
  if (data.state !== 'open') return 'The pull request is no longer open.';

  const ref = `heads/${base}`;
  const update = () => publisher.api.rest.git.updateRef({ ...publisher.at, ref, sha, force: false });
  const refused =
    (await readRef(publisher, ref)) === source ? await withRetry(update).then(() => undefined, messageOf) : '';
  if (refused === undefined) return undefined;

  const tip = await readRef(publisher, ref);
  if (tip === sha) return undefined;
  return tip === source ? `GitHub refused the push: ${inert(refused)}.` : 'The branch has a newer commit.';
}

async function rerun({ api, at }: Repo, fix: Fix, ci: string, own: FixRun): Promise<Outcome> {
  const run = { ...at, run_id: fix.workflow.run };
  // Checking the CI run's attempt first makes the request safe to repeat.
  const refused = await withRetry(async () => {
    const now = await api.rest.actions.getWorkflowRun(run).catch(ignoreStatus(404));
    if (own.cause === `${now?.data.id}.${now?.data.run_attempt}`) await api.rest.actions.reRunWorkflowFailedJobs(run);
  }).catch((error) => {
    if ((statusOf(error) ?? 500) >= 500) throw error;
    return messageOf(error);
  });
  const agent = own.attempts === 0 ? 'No agent was called.' : 'Nothing was changed.';
  const next = refused
    ? `The failed jobs could not be run again: ${inert(refused)}.`
    : 'The failed jobs are being run again, once.';
  return {
    outcome: 'rerun',
    headline: '🔁 The failure looks flaky or environmental',
    text: `${ci} failed on ${fix.source.slice(0, 7)}, but its checks pass on that commit in Baton's job. ${agent} ${next}`,
  };
}
