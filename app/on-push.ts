import path from 'node:path';
import { nameSlug } from '../src/core/run-names.js';
import { parseHandle } from '../src/engine/stores/artifacts.js';
import { mirrorCall } from '../src/features/holdout/request.js';
import type { RunCall } from '../src/github/call.js';
import { ownMerge } from '../src/github/pulls.js';
import { isTriggerBranch } from '../src/github/triggers/changes.js';
import { cancelRun } from '../src/github/workflows.js';
import { isSpecName, PLAYBOOKS } from '../src/playbook/locate.js';
import type { Policy } from '../src/policy/policy.js';
import { postErrors } from './checks.js';
import { dispatchOnce, once } from './errands.js';
import { askHoldout } from './holdout.js';
import { folderAt, mergeBaseOf, messageAt, tipOf } from './objects.js';
import type { InstalledRepo } from './place.js';
import { drivingPolicy, policyAt } from './policy.js';
import { knownRuns } from './runs.js';
import { pushedSpecs, specErrors } from './specs.js';
import { reconcileRun } from './tend.js';
import { playbookErrors } from './validate.js';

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
export async function onPush(place: InstalledRepo, push: Push): Promise<void> {
  const branch = /^refs\/heads\/(.+)/.exec(push.ref)?.[1];
  if (!branch || NO_COMMIT.test(push.after)) return;
  if (branch.startsWith('baton/')) return onOwnPush(place, branch);

  const defaultTip = await tipOf(place, place.defaultBranch);
  if (!defaultTip) return;
  const rules = await policyAt(place, defaultTip);
  if (rules.policy.driver !== 'app' && rules.errors.length === 0) return;
  const range = await rangeOf(place, branch, push, defaultTip);
  if (!range) return;

  const changed = await changedPlaybooks(place, rules.policy, range);
  const own = await policyAt(place, range.after);
  const editsPolicy =
    own.errors.length > 0 &&
    (await Promise.all(range.bases.map((base) => policyAt(place, base)))).every(({ sha }) => sha !== own.sha);
  if (editsPolicy || (rules.errors.length > 0 && changed.length > 0)) {
    await once(place, `refuse the policy at ${range.after}`, () =>
      postErrors(place, range.after, 'policy', editsPolicy ? own.errors : rules.errors),
    );
    return;
  }

  if (changed.length === 0 || !isTriggerBranch(branch, rules.policy.triggers)) return;
  if (SKIP.test((await messageAt(place, range.after)) ?? '') || (await ownMerge(place, range.after)) === 'work') return;
  for (const call of changed) await start(place, rules.policy, range, call);
}

/** A plan has published, so there is progress to show. */
async function onOwnPush(place: InstalledRepo, branch: string): Promise<void> {
  const policy = await drivingPolicy(place);
  const run = policy && (await knownRuns(place)).find(({ name }) => name === branch);
  if (policy && run) await reconcileRun(place, policy, run);
}

async function rangeOf(
  place: InstalledRepo,
  branch: string,
  { before, after }: Push,
  defaultTip: string,
): Promise<Range | undefined> {
  const isDefault = branch === place.defaultBranch;
  const tip = isDefault ? defaultTip : await tipOf(place, branch);
  if (!tip) return undefined;
  // A force push may have taken the earlier commit away.
  const earlier = !NO_COMMIT.test(before) && (await messageAt(place, before)) !== undefined ? before : undefined;
  const fork = isDefault ? undefined : await mergeBaseOf(place, defaultTip, after);
  return { branch, tip, after, bases: [earlier, fork].flatMap((commit) => commit ?? []) };
}

async function changedPlaybooks(place: InstalledRepo, policy: Policy, { after, bases }: Range): Promise<RunCall[]> {
  const calls: RunCall[] = [];
  for (const directory of policy.triggers.directories) {
    const [now = [], ...earlier] = await Promise.all(
      [after, ...bases].map((commit) => folderAt(place, commit, path.posix.join(directory, PLAYBOOKS))),
    );
    const changed = now.filter(({ name, sha }) =>
      earlier.every((listing) => !listing.some((old) => old.name === name && old.sha === sha)),
    );
    const names = [...changed.map(({ name }) => name), ...(await pushedSpecs(place, policy, directory, after, bases))];
    calls.push(...names.map((playbook) => ({ playbook, directory })));
  }
  return calls;
}

/** An event that comes late runs the branch as it is now, and never takes a run back to an older commit. */
async function start(
  place: InstalledRepo,
  policy: Policy,
  { branch, tip, after }: Range,
  call: RunCall,
): Promise<void> {
  const { playbook = '', directory = '.' } = call;
  const errors = await (isSpecName(playbook) ? specErrors : playbookErrors)(place, tip, directory, playbook, policy);
  const subject = path.posix.join(directory, playbook);
  if (!errors) return;
  if (errors.length > 0) {
    await once(place, `refuse ${subject} at ${tip}`, () => postErrors(place, tip, nameSlug(playbook), errors));
    return;
  }

  const supersede = async (): Promise<void> => {
    for (const { entry } of await knownRuns(place)) {
      const isSameRun = entry.playbook === playbook && entry.project === directory && entry.base === branch;
      if (isSameRun && entry.status === 'running' && entry.commit !== tip)
        await cancelRun(place, Number(parseHandle(entry.handle).run));
    }
  };
  const id = `run ${subject} for ${after.slice(0, 12)} on ${branch}`;
  await dispatchOnce(place, policy.triggers.workflow, { ...call, branch, commit: tip, automatic: true, id }, supersede);
  if (isSpecName(playbook)) await askHoldout(place, policy, mirrorCall(playbook, directory, tip));
}
