import type { HoldoutLine } from '../../report/holdout-verdict.js';
import { isRejection, readHoldoutLine, withHoldoutHeadline, withHoldoutLine } from '../../report/holdout-verdict.js';
import { COMMENT_BYTES, renderReport, verdictOf } from '../../report/markdown.js';
import { inert, link } from '../../report/markdown-syntax.js';
import { renderPullBody } from '../../report/pull-request-body.js';
import type { Report } from '../../report/report.js';
import type { ReportOptions } from '../../report/report-options.js';
import { tally } from '../../report/summary.js';
import { messageOf } from '../../support/errors.js';
import { ownComments, upsertComment } from '../comments.js';
import { latestPull, openPull, type Pull, setDraft, updatePull } from '../pulls.js';
import { type Repo, statusOf, withRetry } from '../repo.js';
import { markAsBatons } from './pull-request-text.js';

export interface Publication {
  report: Report;
  /** The tip of the run's branch, if it holds this report's work. */
  published?: string;
  /** The page of the workflow run that made the report. */
  runUrl: string;
  remarks: string[];
  /** The repository with the token that opens pull requests and pushes, and whether a push with that token starts CI. */
  publisher: Repo;
  startsCi: boolean;
  /** Posts a verdict in place of a commit status. The app posts check runs. */
  postVerdict?(verdict: Verdict, published: Published): Promise<void>;
}

export interface Published {
  /** How the report was rendered, with the remarks that came up while publishing. */
  reportOptions: ReportOptions;
  /** The pull request that has the report, or else the workflow run. */
  url: string;
  verdicts: Verdict[];
  /** What failed, and might succeed on another try. */
  problems: string[];
}

export interface Verdict {
  sha: string;
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
}

const STATES = {
  running: 'pending',
  paused: 'pending',
  passed: 'success',
  failed: 'failure',
  cancelled: 'error',
} as const;
const PULL_SETTING = 'Allow GitHub Actions to create and approve pull requests';
const NO_CI =
  "This pull request was opened with the workflow's own token, so your CI has not run on it. To start it, approve the waiting runs, or close and reopen the pull request. With an app's credentials it starts by itself.";

/** Brings the pull request, the comment and the commit status up to date. No step is skipped because another failed. */
export async function reportOnPullRequest(
  repo: Repo,
  { report, published, runUrl, remarks: given, publisher, postVerdict }: Publication,
): Promise<Published> {
  const { git } = report;
  const remarks = [...given];
  const problems: string[] = [];
  const attempt = <Result>(
    what: string,
    action: () => Promise<Result>,
    refused?: string,
  ): Promise<Result | undefined> =>
    action().catch((error) => {
      const problem = `Baton could not ${what}: ${messageOf(error).replace(/ - https?:\S+$/, '')}.`;
      remarks.push(statusOf(error) === 403 && refused ? refused : inert(problem));
      if ((statusOf(error) ?? 0) >= 500) problems.push(problem);
      return undefined;
    });
  if (!git) return { reportOptions: { runUrl, remarks }, url: runUrl, verdicts: [], problems };

  const { branch, base } = git;
  const hasWork = git.head !== git.source;
  const isReady = report.status === 'passed' && report.isWhole && (published !== undefined || !hasWork);
  const sourcePull = ifOpen(
    base && !git.isDefault ? await attempt('look for a pull request', () => latestPull(repo, base)) : undefined,
  );
  const last = await attempt('look for a pull request', () => latestPull(repo, branch));
  let own = ifOpen(last);
  const fileUrl = (file: string): string =>
    `${repo.url}/blob/${published ?? git.source}/${file.split('/').map(encodeURIComponent).join('/')}`;
  const text = { title: report.pull.title, body: renderPullBody(report, { fileUrl }) };
  let holdout: HoldoutLine | undefined;
  if (own) {
    const pull = own;
    // A body must not describe work that the branch lacks.
    if (published) await attempt('update the pull request', () => updatePull(repo, pull, text));
    if (isReady && published)
      holdout = await attempt('read the comments', () => holdoutVerdictOn(repo, pull, published));
    const isRejected = isRejection(holdout);
    const change = (): Promise<void> => setDraft(publisher, pull, isRejected || (report.pull.draft && !isReady));
    await (isReady && !isRejected ? attempt('mark the pull request ready', change) : change().catch(() => {}));
  } else if (published && base && (hasWork || !sourcePull) && !wasClosedSince(last, report.startedAt)) {
    const compare = link('Open it yourself', `${repo.url}/compare/${encodeURI(base)}...${encodeURI(branch)}?expand=1`);
    const refused = `The work is on the branch ${inert(branch)}, but this token may not open a pull request. ${compare}, or give the job \`pull-requests: write\` and turn on "${PULL_SETTING}" under Settings, Actions, General.`;
    own = await attempt(
      'open a pull request',
      () =>
        openPull(publisher, branch, base, {
          ...report.pull,
          ...markAsBatons(text),
          draft: report.pull.draft && !isReady,
        }),
      refused,
    );
  }

  const workPull = sourcePull && own && hasWork ? { number: own.number, url: own.html_url } : undefined;
  if (workPull)
    remarks.push(`The work is in ${link(`pull request ${workPull.number}`, workPull.url)}, which targets this branch.`);
  if (isReady && hasWork && own?.user?.login === 'github-actions[bot]') remarks.push(NO_CI);
  const changesUrl = own ? `${own.html_url}/files` : published && `${repo.url}/compare/${git.source}...${published}`;
  const isUnpushed = hasWork && published === undefined;
  const reportOptions: ReportOptions = { runUrl, remarks, fileUrl, changesUrl, workPull, isUnpushed };
  const commented = sourcePull ?? own;
  if (commented) {
    let markdown = renderReport(report, { ...reportOptions, takesCommands: true }, COMMENT_BYTES);
    if (holdout) markdown = withHoldoutHeadline(markdown, holdout);
    if (holdout && commented === own) markdown = withHoldoutLine(markdown, holdout);
    await attempt('comment on the pull request', () => upsertComment(repo, commented.number, branch, markdown));
  }

  const url = commented?.html_url ?? runUrl;
  const verdicts = verdictsOf(report, git.source, published, hasWork, sourcePull !== undefined);
  const result = { reportOptions, url, verdicts, problems };
  for (const verdict of verdicts) {
    const status = { ...repo.at, ...verdict, context: report.context, target_url: url };
    if (postVerdict) await postVerdict(verdict, result);
    else await attempt('set the commit status', () => withRetry(() => repo.api.rest.repos.createCommitStatus(status)));
  }
  return result;
}

/** A pass goes on the commit that holds the work. The source commit gets it only if the run changed nothing. */
function verdictsOf(
  report: Report,
  source: string,
  published: string | undefined,
  hasWork: boolean,
  isUnderReview: boolean,
): Verdict[] {
  const state = report.status === 'passed' && !report.isWhole ? 'pending' : STATES[report.status];
  const verdict = {
    state,
    description:
      `The playbook ${verdictOf(report)}: ${report.tasks.length === 0 && report.earlier ? 'nothing is new' : tally(report.tasks)}`.slice(
        0,
        140,
      ),
  };
  const onSource: Omit<Verdict, 'sha'> =
    !hasWork || state !== 'success'
      ? verdict
      : published
        ? { state: 'pending', description: "Merge Baton's pull request into this one, then comment /baton run" }
        : { state: 'error', description: 'Passed, but its work could not be pushed' };
  // A run in progress sets no status on the source commit, since nothing would clear it once the work is pushed.
  const marksSource = isUnderReview || (!published && report.status !== 'running');
  return [
    ...(published ? [{ sha: published, ...verdict }] : []),
    ...(marksSource ? [{ sha: source, ...onSource }] : []),
  ];
}

/** The verdict that a holdout repository has posted on this very commit. */
async function holdoutVerdictOn(repo: Repo, { number }: Pull, commit: string): Promise<HoldoutLine | undefined> {
  const lines = (await ownComments(repo, number)).map(({ body }) => readHoldoutLine(body));
  return lines.find((line) => line && commit.startsWith(line.commit));
}

function ifOpen(pull: Pull | undefined): Pull | undefined {
  return pull?.state === 'open' ? pull : undefined;
}

/** A person who closes the pull request during a run does not want a new pull request. */
function wasClosedSince(pull: Pull | undefined, time: number): boolean {
  return !pull?.merged_at && Date.parse(pull?.closed_at ?? '') > time;
}
