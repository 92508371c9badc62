import type { Run } from '../../core/run.js';
import { nameSlug } from '../../core/run-names.js';
import type { BranchState } from '../../engine/plan/merge-new-commits.js';
import { BUNDLE_FILE, positionOf, resultOf, type Saved } from '../../engine/stores/checkpoint.js';
import { FIX_TASK } from '../../features/autofix/playbook.js';
import { publishFix } from '../../features/autofix/publish-fix.js';
import { notify } from '../../features/notify/webhook.js';
import { reportOnPullRequest } from '../../github/publish/pull-request.js';
import { latestPull } from '../../github/pulls.js';
import { runUrl } from '../../github/workflows.js';
import type { ReportOptions } from '../../report/markdown.js';
import { fenced, inert } from '../../report/markdown-syntax.js';
import { reportOf } from '../../report/report.js';
import { messageOf } from '../../support/errors.js';
import { type Git, GitError } from '../../workspace/git/git.js';
import { commit } from '../../workspace/git/objects.js';
import { pushRef, remoteTip } from '../../workspace/git/refs.js';
import { dispatchHoldout } from './dispatch-holdout.js';
import { type JobContext, repositoryUrl } from './job.js';

export async function readBranchState(job: JobContext, git: Git, branch: string): Promise<BranchState> {
  const { publish } = job.inputs;
  if (publish === 'none') return {};
  const pull =
    publish === 'pull-request' ? await latestPull(await job.repo(), branch).catch(() => undefined) : undefined;
  return { tip: await remoteTip(git, `refs/heads/${branch}`), merged: pull?.merged_at ? pull.head.sha : undefined };
}

/** The commit that the run's branch should be at. Absent if the branch should be left as it is. */
export async function commitToPublish(
  { inputs }: JobContext,
  git: Git,
  run: Run,
  { tip, merged }: BranchState,
): Promise<string | undefined> {
  const { source, head } = positionOf(run.state);
  const { ending } = run.state;
  // One job leaves a failed task's changes in its tree, so only a pass is fit to show.
  if (inputs.publish === 'none' || (inputs.mode === 'run' && ending?.status !== 'passed')) return undefined;
  const result = resultOf(run.state);
  // What checks leave behind as they pass is no fix.
  const hasFix = ending?.status === 'passed' && result !== source.commit && run.stateOf(FIX_TASK).attempts.length > 0;
  if (run.request.incident) return hasFix ? result : undefined;
  if (result !== source.commit) return result === merged ? undefined : result;

  // A failure or a question needs a pull request to be told in, and an earlier run's work must not pass for this one's.
  const needsPlace = inputs.publish === 'pull-request' && (ending?.status === 'failed' || ending?.status === 'paused');
  if (!needsPlace && !(ending && tip && tip !== merged)) return undefined;
  const message = `Start the playbook ${nameSlug(run.playbook.name)}`;
  return commit(git, { tree: head.snapshot.files, parents: [source.commit], message, at: run.state.request?.at });
}

/** Pushes the branch, reports, and notifies. Each is tried whatever became of the others. */
export async function publish(
  job: JobContext,
  run: Run,
  saved: Saved,
  move: { from?: string; to?: string },
): Promise<ReportOptions> {
  const { inputs, log, store, git } = job;
  const { source, ending } = run.state;
  const report = reportOf(run);
  const remarks: string[] = [];
  const faults: string[] = [];
  let published = move.to;

  if (git && source && move.to) {
    try {
      await pushRef(git, `refs/heads/${source.branch}`, { from: move.from, to: move.to });
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      published = undefined;
      faults.push(
        `${source.branch} cannot be pushed. The work is saved: re-run this job to try again, which calls no agent. ${error.message}`,
      );
      remarks.push(
        `${inert(faults[0] ?? '')}\n\nOr take the work by hand, in a clone:\n\n${fenced(recoveryCommands(saved, source.branch), 'sh')}`,
      );
    }
  }

  let setting: ReportOptions = { runUrl: runUrl({ url: repositoryUrl() }, store.run), remarks };
  let url = setting.runUrl;
  const isAppsToTell = inputs.mode === 'plan' && source?.policy.driver === 'app';
  if (inputs.publish === 'pull-request' && !isAppsToTell && report.fix) {
    const startsCi = inputs.publishToken !== inputs.token || !inputs.token.startsWith('ghs_');
    await publishFix(await job.repo(), {
      report,
      published,
      url: url ?? '',
      pusher: await job.repo('publisher'),
      startsCi,
    });
  } else if (inputs.publish === 'pull-request' && !isAppsToTell) {
    const delivered = await reportOnPullRequest(await job.repo(), {
      report,
      published,
      remarks,
      runUrl: url ?? '',
      author: await job.repo('publisher'),
    });
    faults.push(...delivered.faults);
    ({ setting, url } = delivered);
    for (const { sha } of delivered.verdicts.filter(({ state }) => state === 'success'))
      if (source)
        await dispatchHoldout(job, source.policy, { commit: sha }).catch((error) => faults.push(messageOf(error)));
  }

  const problem =
    source &&
    (await notify(inputs.notifyUrl, source.policy.notify, { report, url, place: process.env.GITHUB_REPOSITORY ?? '' }));
  for (const warning of [...(problem ? [problem] : []), ...run.state.notes]) log.warn(warning);
  // While the run goes on, the next plan tries again.
  for (const fault of faults) log[ending ? 'fail' : 'warn'](fault);
  return setting;
}

function recoveryCommands({ handle, name }: Saved, branch: string): string {
  return [
    `gh run download ${handle.run} --name ${name} --dir baton-work`,
    `git fetch baton-work/${BUNDLE_FILE} +refs/baton/work:refs/heads/${branch}`,
  ].join('\n');
}
