import type { Incident } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import type { RunEnd } from '../../engine/features.js';
import { ownCommits, replay } from '../../engine/history/own-commits.js';
import { setupScripts } from '../../engine/setup/choose-steps.js';
import { diffTrees } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeRevisions } from '../../workspace/git/merge-trees.js';
import { treesOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import { type ProposedFix, type ReviewReason, reasonsForReview } from './guard/reasons-for-review.js';
import { FIX_TASK } from './playbook.js';
import { whyWaiversNeedReview } from './waivers.js';

/** A command that prints or searches files, unless it feeds them to another program. */
const READS_TEXT = /(?<=^|[;&] *|\$\(|! )(?:cat|grep|wc) [^;&|()\n]*(?=$|[;&)\n]|\|\|)/gm;

/** Decides whether a fix may be pushed. It runs in the plan job and reads the commits, so no agent has a say. */
export async function judgeFix({ run, policy, ending, git }: RunEnd): Promise<void> {
  const { incident } = run.request;
  if (!incident || !git || ending.status !== 'passed') return;
  const { source, head } = positionOf(run.state);
  if (head.commit === source.commit) return;

  const review = [
    ...whyWaiversNeedReview(incident, run.stateOf(FIX_TASK)),
    ...(policy.autofix.protect ? [] : await whyReview(git, run, incident)),
  ];
  const { merge } = incident;
  const onHead = merge && (await moveOntoHead(git, merge, source.commit, head.commit));
  run.record({ type: 'fix-judged', review, needsBase: merge !== undefined && onHead === undefined });
  if (!merge || !onHead) return;
  // A checkpoint's bundle leaves out the anchors, which the repository has.
  run.record({ type: 'history-merged', anchors: [merge.head] });
  run.record({ type: 'result-made', commit: onHead });
}

async function whyReview(git: Git, run: Run, { checks, otherCommands = [] }: Incident): Promise<string[]> {
  const { source, head } = positionOf(run.state);
  const changeSet = await diffTrees(git, await treesOf(git, source.commit), await treesOf(git, head.commit));
  const paths = changeSet.changes.map(({ file }) => file);
  const [before, after] = [await changeSet.read('before', paths), await changeSet.read('after', paths)];
  const setup = setupScripts(source.recipe, source.policy.setup);
  const fix: ProposedFix = {
    changes: paths.map((path, index) => ({ path, before: before[index]?.toString(), after: after[index]?.toString() })),
    checks: [
      ...checks.map(({ id, cmd, role }) => ({ name: id, cmd, failed: !role })),
      ...[...setup, ...otherCommands].map((cmd) => ({ cmd, failed: false })),
    ],
    files: await git.list(['ls-tree', '-r', '-z', '--name-only', source.commit]),
    read: async (path) => (await git.readFile(source.commit, path))?.toString(),
    search: (text) => filesHolding(git, source.commit, text),
  };
  const stated = source.policy.autofix.checks;
  // CI's commands may read the same files as those that replace them.
  const reasons = await reviewUnderPolicy(fix, stated.length > 0 ? [...stated, ...otherCommands] : []);
  return reasons.map(({ path, why }) => `${path} ${why}`);
}

async function filesHolding(git: Git, commit: string, text: string): Promise<string[]> {
  const found = await git.maybe(['grep', '-I', '--files-with-matches', '-z', '--fixed-strings', '-e', text, commit]);
  return (found ?? '').split('\0').flatMap((entry) => entry.slice(`${commit}:`.length) || []);
}

/** A file that the policy's own checks only print or search is what they are about, so changing it is no weakening. */
export function reviewUnderPolicy(fix: ProposedFix, stated: string[]): Promise<ReviewReason[]> {
  const checks = fix.checks.map((check) =>
    stated.includes(check.cmd) ? { ...check, cmd: check.cmd.replace(READS_TEXT, 'true') } : check,
  );
  return reasonsForReview({ ...fix, checks });
}

/**
 * Makes the commits of a fix, which stand on the merge, again on the pull request's head. Undefined unless merging the
 * result with the base gives exactly the files that were checked.
 */
export async function moveOntoHead(
  git: Git,
  { head, base }: NonNullable<Incident['merge']>,
  merge: string,
  fixed: string,
): Promise<string | undefined> {
  const commits = await ownCommits(git, merge, fixed);
  const shared = await mergeBase(git, await fetchCommit(git, head), await fetchCommit(git, base));
  const { tip, refused } = await replay(git, commits, head);
  if (!shared || refused.length > 0) return undefined;
  const result = await mergeRevisions(git, { base: shared, ours: base, theirs: tip });
  return 'merged' in result && result.merged === (await treesOf(git, fixed)).files ? tip : undefined;
}
