import type { Publication } from '../../github/publish/pull-request.js';
import { readRef } from '../../github/refs.js';
import { ignoreStatus, type Repo, statusOf, withRetry } from '../../github/repo.js';
import { inert, link } from '../../report/markdown-syntax.js';
import { formatUsage } from '../../report/usage.js';
import { messageOf } from '../../support/errors.js';
import { postHandoverComment, postStatusComment } from './comments.js';
import { describeOutcome } from './describe-outcome.js';
import { decideOutcome, type Fix, type Outcome, pullHeadOf } from './outcome.js';
import { attemptsUsed, changeFixRun, type FixRun, readRecord } from './record.js';

const RECORDED: Record<Outcome, FixRun['outcome']> = {
  running: undefined,
  overtaken: 'overtaken',
  'on-base': 'failed',
  'cannot-run': 'failed',
  'not-reproduced': 'rerun',
  'fixed-already': 'overtaken',
  unchanged: 'failed',
  'no-fix': 'failed',
  unverified: 'offered',
  'needs-review': 'offered',
  'needs-base': 'offered',
  verified: 'pushed',
};

/**
 * Pushes or offers a fix, or runs CI again, and updates the comment. A second call does only what the first left
 * undone.
 */
export async function publishFix(repo: Repo, publication: Publication): Promise<void> {
  const { report, publisher, startsCi } = publication;
  if (!report.fix || !report.git) return;
  const fix = { ...report.fix, ...report.git };
  const before = await readRecord(repo, fix.pull);
  const own = before.tries.find(({ id }) => id === fix.id);
  if (before.stopped || !own) return;

  const published = own.outcome === 'pushed' ? fix.head : publication.published;
  const { outcome, refusal } = await act(repo, { ...publication, published }, fix, own);
  const recorded = toRecord(outcome, published, refusal);
  const record = recorded ? await changeFixRun(repo, fix.pull, fix.id, { outcome: recorded }) : before;
  if (recorded === 'pushed')
    await publisher.api.rest.git.deleteRef({ ...repo.at, ref: `heads/${fix.branch}` }).catch(() => {});

  const { attempts, tried, isCarriedOver } = own;
  const facts = { repo, report, fix, attempts, published, refusal, startsCi, isCarriedOver, tried: tried.at(-1) };
  const { headline, paragraphs } = describeOutcome(outcome, facts);
  const used = attemptsUsed(record);
  const footer = [
    report.status !== 'running' && `${used} of ${fix.mostAttempts} attempts used`,
    report.usage && inert(formatUsage(report.usage)),
    link('workflow run', publication.runUrl),
    '`/baton stop` ends autofix here',
  ];
  await postStatusComment(repo, fix, headline, ...paragraphs, `<sub>${footer.filter(Boolean).join(' · ')}</sub>`);
  if (recorded === 'failed' && used >= fix.mostAttempts) await postHandoverComment(repo, fix.pull, record);
}

async function act(
  repo: Repo,
  { report: { status }, publisher, published }: Publication,
  fix: Fix,
  own: FixRun,
): Promise<{ outcome: Outcome; refusal?: string }> {
  const readTip = (): Promise<string | undefined> => readRef(publisher, `heads/${fix.base}`);
  const isNewer = (tip?: string): boolean => tip !== undefined && tip !== pullHeadOf(fix) && tip !== published;
  // Once an outcome has been told, a later commit does not change it.
  const isOpen = status !== 'running' && (own.outcome ?? 'overtaken') === 'overtaken';
  const tip = isOpen ? await readTip() : undefined;
  const outcome = decideOutcome(fix, { status, attempts: own.attempts, hasNewerCommit: isNewer(tip) });

  // The run that failed is of an older commit, so running it again would show nothing.
  if (outcome === 'not-reproduced' && own.isCarriedOver) return { outcome: 'fixed-already' };
  if (outcome === 'not-reproduced') return { outcome, refusal: await rerun(repo, fix, own) };
  if (outcome !== 'verified' || !published || own.outcome === 'pushed' || tip === published) return { outcome };
  const refusal = await push(publisher, fix, published, tip);
  if (refusal === undefined) return { outcome };
  // The push may have landed although its answer was lost, or lost a race.
  const now = await readTip();
  return isNewer(now) ? { outcome: 'overtaken' } : { outcome, refusal: now === published ? undefined : refusal };
}

function toRecord(outcome: Outcome, published?: string, refusal?: string): FixRun['outcome'] {
  const recorded = RECORDED[outcome];
  if ((recorded === 'pushed' || recorded === 'offered') && !published) return undefined;
  return recorded === 'pushed' && refusal ? 'overtaken' : recorded;
}

/** Fast-forwards the pull request's branch from the commit that failed. Returns the reason if it could not. */
async function push({ api, at }: Repo, fix: Fix, sha: string, tip: string | undefined): Promise<string | undefined> {
  const { data } = await withRetry(() => api.rest.pulls.get({ ...at, pull_number: fix.pull }));
  if (data.state !== 'open' || tip !== pullHeadOf(fix)) return 'The pull request is no longer open';
  return withRetry(() => api.rest.git.updateRef({ ...at, ref: `heads/${fix.base}`, sha, force: false })).then(
    () => undefined,
    (error) => `GitHub refused the push: ${messageOf(error)}`,
  );
}

/** Returns the reason if the failed jobs could not be run again. */
async function rerun({ api, at }: Repo, fix: Fix, own: FixRun): Promise<string | undefined> {
  const run = { ...at, run_id: fix.workflow.run };
  // Checking the CI run's attempt first makes the request safe to repeat.
  return withRetry(async () => {
    const now = await api.rest.actions.getWorkflowRun(run).catch(ignoreStatus(404));
    if (own.cause === `${now?.data.id}.${now?.data.run_attempt}`) await api.rest.actions.reRunWorkflowFailedJobs(run);
    return undefined;
  }).catch((error) => {
    if ((statusOf(error) ?? 500) >= 500) throw error;
    return messageOf(error);
  });
}
