import path from 'node:path';
import { nameSlug } from '../src/core/run-names.js';
import { parseHandle } from '../src/engine/stores/artifacts.js';
import { mirrorRequest } from '../src/features/holdout/github-hooks.js';
import type { DispatchRequest } from '../src/github/dispatch-request.js';
import { ownMerge } from '../src/github/pulls.js';
import { isTriggerBranch } from '../src/github/triggers/changes.js';
import { cancelRun } from '../src/github/workflows.js';
import { isSpecName, PLAYBOOKS } from '../src/playbook/locate.js';
import type { Policy } from '../src/policy/policy.js';
import { postErrors } from './check-runs.js';
import { dispatchOnce, runOnce } from './claims.js';
import { dispatchHoldout } from './dispatch-holdout.js';
import type { InstalledRepo } from './installed-repo.js';
import { listRuns } from './list-runs.js';
import { policyAt, policyIfAppDrives } from './read-policy.js';
import { folderAt, mergeBaseOf, messageAt, tipOf } from './read-repository.js';
import { reconcileRun } from './reconcile-run.js';
import { playbookErrors } from './validate-playbook.js';
import { pushedSpecs, specErrors } from './validate-specs.js';

export interface Push {
  ref: string;
  before: string;
  after: string;
}

/** The commits between which a push is judged. */
export interface Range {
  branch: string;
  /** The branch's tip now, which may be past the push. */
  tip: string;
  after: string;
  /** A change counts if it differs from all of these: the commit before the push, and where the branch left the default one. */
  bases: string[];
}

const NO_COMMIT = /^0+$/;
const SKIP = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

/** The payload's list of commits may be cut short, so what changed is read from the trees. */
export async function onPush(repo: InstalledRepo, push: Push): Promise<void> {
  const branch = /^refs\/heads\/(.+)/.exec(push.ref)?.[1];
  if (!branch || NO_COMMIT.test(push.after)) return;
  if (branch.startsWith('baton/')) return onOwnPush(repo, branch);

  const defaultTip = await tipOf(repo, repo.defaultBranch);
  if (!defaultTip) return;
  const rules = await policyAt(repo, defaultTip);
  if (rules.policy.driver !== 'app' && rules.errors.length === 0) return;
  const range = await rangeOf(repo, branch, push, defaultTip);
  if (!range) return;

  const changed = await changedPlaybooks(repo, rules.policy, range);
  const own = await policyAt(repo, range.after);
  const editsPolicy =
    own.errors.length > 0 &&
    (await Promise.all(range.bases.map((base) => policyAt(repo, base)))).every(({ sha }) => sha !== own.sha);
  if (editsPolicy || (rules.errors.length > 0 && changed.length > 0)) {
    await runOnce(repo, `refuse the policy at ${range.after}`, () =>
      postErrors(repo, range.after, 'policy', editsPolicy ? own.errors : rules.errors),
    );
    return;
  }

  if (changed.length === 0 || !isTriggerBranch(branch, rules.policy.triggers)) return;
  if (SKIP.test((await messageAt(repo, range.after)) ?? '') || (await ownMerge(repo, range.after)) === 'work') return;
  for (const request of changed) await start(repo, rules.policy, range, request);
}

/** A plan has published, so there is progress to show. */
async function onOwnPush(repo: InstalledRepo, branch: string): Promise<void> {
  const policy = await policyIfAppDrives(repo);
  const run = policy && (await listRuns(repo)).find(({ name }) => name === branch);
  if (policy && run) await reconcileRun(repo, policy, run);
}

async function rangeOf(
  repo: InstalledRepo,
  branch: string,
  { before, after }: Push,
  defaultTip: string,
): Promise<Range | undefined> {
  const isDefault = branch === repo.defaultBranch;
  const tip = isDefault ? defaultTip : await tipOf(repo, branch);
  if (!tip) return undefined;
  // A force push may have taken the earlier commit away.
  const earlier = !NO_COMMIT.test(before) && (await messageAt(repo, before)) !== undefined ? before : undefined;
  const fork = isDefault ? undefined : await mergeBaseOf(repo, defaultTip, after);
  return { branch, tip, after, bases: [earlier, fork].flatMap((commit) => commit ?? []) };
}

async function changedPlaybooks(
  repo: InstalledRepo,
  policy: Policy,
  { after, bases }: Range,
): Promise<DispatchRequest[]> {
  const calls: DispatchRequest[] = [];
  for (const directory of policy.triggers.directories) {
    const [now = [], ...earlier] = await Promise.all(
      [after, ...bases].map((commit) => folderAt(repo, commit, path.posix.join(directory, PLAYBOOKS))),
    );
    const changed = now.filter(({ name, sha }) =>
      earlier.every((listing) => !listing.some((old) => old.name === name && old.sha === sha)),
    );
    const names = [...changed.map(({ name }) => name), ...(await pushedSpecs(repo, policy, directory, after, bases))];
    calls.push(...names.map((playbook) => ({ playbook, directory })));
  }
  return calls;
}

/** An event that comes late runs the branch as it is now, and never takes a run back to an older commit. */
async function start(
  repo: InstalledRepo,
  policy: Policy,
  { branch, tip, after }: Range,
  request: DispatchRequest,
): Promise<void> {
  const { playbook = '', directory = '.' } = request;
  const errors = await (isSpecName(playbook) ? specErrors : playbookErrors)(repo, tip, directory, playbook, policy);
  const subject = path.posix.join(directory, playbook);
  if (!errors) return;
  if (errors.length > 0) {
    await runOnce(repo, `refuse ${subject} at ${tip}`, () => postErrors(repo, tip, nameSlug(playbook), errors));
    return;
  }

  const supersede = async (): Promise<void> => {
    for (const { record } of await listRuns(repo)) {
      const isSameRun = record.playbook === playbook && record.project === directory && record.base === branch;
      if (isSameRun && record.status === 'running' && record.commit !== tip)
        await cancelRun(repo, Number(parseHandle(record.handle).run));
    }
  };
  const id = `run ${subject} for ${after.slice(0, 12)} on ${branch}`;
  await dispatchOnce(
    repo,
    policy.triggers.workflow,
    { ...request, branch, commit: tip, automatic: true, id },
    supersede,
  );
  if (isSpecName(playbook)) await dispatchHoldout(repo, policy, mirrorRequest(playbook, directory, tip));
}
