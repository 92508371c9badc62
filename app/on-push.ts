import path from 'node:path';
import { nameSlug } from '../src/core/run-names.js';
import type { DispatchRequest } from '../src/github/dispatch-request.js';
import { reportStopped } from '../src/github/publish/report-stopped.js';
import { branchTip } from '../src/github/refs.js';
import { commitMessageAt, restReader } from '../src/github/repo-reader-rest.js';
import type { KnownRun } from '../src/github/run-ref.js';
import { restRunRefs } from '../src/github/run-ref-rest.js';
import { isTriggerBranch, mergesFinishedWork } from '../src/github/triggers/branches.js';
import { comparisonOf, findChangedPlaybooks, NO_COMMIT } from '../src/github/triggers/changed-playbooks.js';
import { handleBranchCommit } from '../src/github/triggers/handle-branch-commit.js';
import { findWithdrawals } from '../src/github/triggers/withdrawn-work.js';
import { formatDiagnostic } from '../src/playbook/diagnostics.js';
import { isSpecName } from '../src/playbook/spec-name.js';
import type { Policy } from '../src/policy/policy.js';
import { cancelIfOutdated } from './cancel-outdated.js';
import { postErrors } from './check-runs.js';
import { dispatchOnce, runOnce } from './claims.js';
import { eventContextOf, featuresOf } from './event-context.js';
import type { InstalledRepo } from './installed-repo.js';
import { runsIn } from './installed-repo.js';
import { policyAt, policyIfAppDrives } from './read-policy.js';
import { reconcileRun } from './reconcile-run.js';
import { playbookErrors } from './validate-playbook.js';
import { specErrors } from './validate-specs.js';

export interface Push {
  ref: string;
  before: string;
  after: string;
}

interface PushedBranch {
  branch: string;
  /** The commit that was pushed, and the branch's tip now, which may be later. */
  after: string;
  tip: string;
}

const SKIP = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

export async function onPush(repo: InstalledRepo, push: Push): Promise<void> {
  const branch = /^refs\/heads\/(.+)/.exec(push.ref)?.[1];
  if (!branch || NO_COMMIT.test(push.after)) return;
  if (branch.startsWith('baton/')) return onOwnPush(repo, branch, push.after);

  const defaultTip = await branchTip(repo, repo.defaultBranch);
  if (!defaultTip) return;
  const inForce = await policyAt(repo, defaultTip);
  if (inForce.policy.driver !== 'app' && inForce.errors.length === 0) return;
  const isDefault = branch === repo.defaultBranch;
  const tip = isDefault ? defaultTip : await branchTip(repo, branch);
  if (!tip) return;

  const { before, after } = push;
  const features = featuresOf(repo);
  const comparison = await comparisonOf(restReader(repo), {
    commit: after,
    before,
    target: isDefault ? undefined : defaultTip,
  });
  const changed: DispatchRequest[] = [];
  const withdrawals: Awaited<ReturnType<typeof findWithdrawals>> = [];
  for (const directory of inForce.policy.triggers.directories) {
    const names = await findChangedPlaybooks(comparison, directory, inForce.policy, features);
    changed.push(...names.map((playbook) => ({ playbook, directory })));
    const pushed = { comparison, branch, project: directory, started: names };
    if (inForce.errors.length === 0)
      withdrawals.push(
        ...(await findWithdrawals(eventContextOf(repo, inForce.policy), pushed, inForce.policy, features)),
      );
  }

  const own = await policyAt(repo, after);
  const editsPolicy =
    own.errors.length > 0 &&
    (await Promise.all(comparison.bases.map((base) => policyAt(repo, base)))).every(({ sha }) => sha !== own.sha);
  if (editsPolicy || (inForce.errors.length > 0 && changed.length > 0)) {
    await runOnce(repo, `refuse the policy at ${after}`, () =>
      postErrors(repo, after, 'policy', editsPolicy ? own.errors : inForce.errors),
    );
    return;
  }

  if (changed.length + withdrawals.length === 0 || !isTriggerBranch(branch, inForce.policy.triggers)) return;
  if (SKIP.test((await commitMessageAt(repo, after)) ?? '')) return;
  if (await mergesFinishedWork(repo, restRunRefs(repo), after, features)) return;
  for (const request of changed) await start(repo, inForce.policy, { branch, after, tip }, request);
  for (const { run, request } of withdrawals)
    await dispatchOnce(repo, run.record.workflow, request, () => cancelIfOutdated(repo, run.record, tip));
}

/** Either a plan job has pushed the run's branch, and there is progress to report, or a person has. */
async function onOwnPush(repo: InstalledRepo, branch: string, commit: string): Promise<void> {
  const policy = await policyIfAppDrives(repo);
  const run = policy && (await runsIn(repo)).find(({ name }) => name === branch);
  if (!policy || !run) return;
  await handleBranchCommit(eventContextOf(repo, policy), branch, commit);
  await reconcileRun(repo, policy, run);
}

/** Runs the branch's current tip, so that a late event never takes a run back to an older commit. */
async function start(
  repo: InstalledRepo,
  policy: Policy,
  { branch, tip, after }: PushedBranch,
  request: DispatchRequest,
): Promise<void> {
  const { playbook = '', directory = '.' } = request;
  const errors = await (isSpecName(playbook) ? specErrors : playbookErrors)(repo, tip, directory, playbook, policy);
  const subject = path.posix.join(directory, playbook);
  if (!errors) return;
  const ownRuns = async (): Promise<KnownRun[]> =>
    (await runsIn(repo)).filter(
      ({ record }) => record.playbook === playbook && record.project === directory && record.base === branch,
    );
  if (errors.length > 0) {
    await runOnce(repo, `refuse ${subject} at ${tip}`, async () => {
      const stop = { message: errors.map(formatDiagnostic).join('\n'), setsStatus: false };
      for (const run of await ownRuns()) await reportStopped(repo, repo, run, stop);
      await postErrors(repo, tip, nameSlug(playbook), errors);
    });
    return;
  }

  const supersede = async (): Promise<void> => {
    for (const { record } of await ownRuns()) await cancelIfOutdated(repo, record, tip);
  };
  const id = `run ${subject} for ${after.slice(0, 12)} on ${branch}`;
  await dispatchOnce(
    repo,
    policy.triggers.workflow,
    { ...request, branch, commit: tip, automatic: true, id },
    supersede,
  );
  for (const feature of featuresOf(repo))
    await feature.afterStart?.({ playbook, project: directory, commit: tip, policy });
}
