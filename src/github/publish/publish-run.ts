import type { Run } from '../../core/run.js';
import { BUNDLE_FILE, type Saved, workOf } from '../../engine/stores/checkpoint.js';
import { parsePolicy } from '../../policy/policy.js';
import { fenced, inert } from '../../report/markdown-syntax.js';
import { type Report, reportOf } from '../../report/report.js';
import { type Git, GitError } from '../../workspace/git/git.js';
import { pushLfsObjects, type Revisions } from '../../workspace/git/lfs-transfer.js';
import { type Move, pushRef } from '../../workspace/git/refs.js';
import { publishReport } from './publish-report.js';
import type { PublishingJob } from './publishing-job.js';
import type { Published } from './pull-request.js';

/** Pushes the run's branch from a job, then reports. A push that fails is reported too, with a way to get the work. */
export async function publishRun(
  job: PublishingJob & { git?: Git },
  run: Run,
  saved: Saved,
  { from, to }: Partial<Pick<Move, 'from' | 'to'>>,
): Promise<Published & { report: Report }> {
  const { git, runUrl, startsCi, features } = job;
  const { source } = run.state;
  const report = reportOf(run);
  const problem =
    git && source && to ? await push(git, { branch: source.branch, from, to }, workOf(run.state)) : undefined;
  const problems = problem ? [problem] : [];
  const remarks = problem && source ? [recoveryRemark(problem, saved, source.branch)] : [];

  const appReports = !job.isSingleJob && source?.policy.driver === 'app';
  if (job.publish !== 'pull-request' || appReports)
    return { report, reportOptions: { runUrl, remarks }, url: runUrl, verdicts: [], problems };

  const publisher = await job.repo('publisher');
  const publication = { report, published: problem ? undefined : to, runUrl, remarks, publisher, startsCi };
  const published = await publishReport(
    await job.repo(),
    publication,
    source?.policy ?? parsePolicy().policy,
    features,
  );
  return { ...published, report, problems: [...problems, ...published.problems] };
}

/** Returns the problem, if there is one. */
async function push(git: Git, { branch, from, to }: Move, work: Revisions): Promise<string | undefined> {
  try {
    if (from !== to) await pushLfsObjects(git, work);
    await pushRef(git, `refs/heads/${branch}`, { from, to });
    return undefined;
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return `${branch} cannot be pushed. The work is saved: re-run this job to try again, which calls no agent. ${error.message}`;
  }
}

function recoveryRemark(problem: string, { handle, name, lfsObjects }: Saved, branch: string): string {
  const commands = [
    `gh run download ${handle.run} --name ${name} --dir baton-work`,
    `git fetch baton-work/${BUNDLE_FILE} +refs/baton/work:refs/heads/${branch}`,
    ...(lfsObjects ? ['for object in baton-work/*.lfs; do git lfs clean < "$object" > /dev/null; done'] : []),
  ];
  return `${inert(problem)}\n\nOr take the work by hand, in a clone:\n\n${fenced(commands.join('\n'), 'sh')}`;
}
