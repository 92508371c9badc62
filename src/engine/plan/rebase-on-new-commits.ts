import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { taskOfCommit } from '../../report/commit-message.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import { COMMITTER, type Git } from '../../workspace/git/git.js';
import { mergeRevisions, rebase } from '../../workspace/git/merge-trees.js';
import { changesBetween, commit, treeOf, treesOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import { runBranch, type Source } from '../source-commit.js';

/** The run's branch as it is in the repository. */
export interface BranchState {
  tip?: string;
  /** The head of its last pull request, if that was merged. */
  merged?: string;
}

/** What other people's commits did to a run. */
export interface NewCommits {
  /** The tree to go on from. */
  snapshot: Trees;
  changed: string[];
  /** Tasks whose work was left out, with the files in which it conflicts. */
  conflicts: Map<string, string[]>;
}

/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit.
 * With `adoptsOwnCommits`, Baton's own commits on the branch are kept too, which is how work outlives a lost journal.
 */
export async function mergeNewCommits(
  git: Git,
  run: Run,
  source: Source,
  branch: BranchState,
  adoptsOwnCommits = false,
): Promise<NewCommits> {
  const old = run.state.source?.commit ?? source.commit;
  const before = run.state.head?.commit ?? source.commit;
  const history = new History(git, before, [old, ...run.state.anchors]);
  const { tip, merged } = branch;

  if (tip && tip !== merged && !run.state.heads.has(tip))
    await history.takeIn(tip, runBranch(run.playbook, source), adoptsOwnCommits);
  if (source.commit !== old) {
    const own = merged && history.head === before ? await git.run(['rev-list', before, '--not', old]) : '';
    await history.moveOnto(source.commit, old, merged && own.includes(merged) ? merged : undefined);
  }

  const snapshot = await treesOf(git, history.head);
  snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
  const { commit: sourceCommit, project, base, isDefault, policy } = source;
  run.record({
    type: 'source-set',
    commit: sourceCommit,
    project,
    branch: runBranch(run.playbook, source),
    base,
    isDefault,
    policy,
  });
  if (history.head !== before)
    run.record({ type: 'history-merged', anchors: history.anchors.filter((anchor) => anchor !== sourceCommit) });
  if (history.head !== run.state.head?.commit) run.record({ type: 'head-moved', commit: history.head, snapshot });
  return { snapshot, changed: [...history.changed], conflicts: history.conflicts };
}

const MOST_SEARCHED = 20;

class History {
  head: string;
  /** The commits of the repository that `head` stands on. */
  anchors: string[];
  readonly changed = new Set<string>();
  readonly conflicts = new Map<string, string[]>();
  readonly #git: Git;

  constructor(git: Git, head: string, anchors: string[]) {
    this.#git = git;
    this.head = head;
    this.anchors = anchors;
  }

  /** A branch that holds only an earlier run's commits is left to be replaced. */
  async takeIn(tip: string, branch: string, adoptsOwnCommits: boolean): Promise<void> {
    const git = this.#git;
    await fetchCommit(git, tip);
    const base = await mergeBase(git, this.head, tip, [tip, ...this.anchors]);
    if (!base)
      throw new UserError(
        `${branch} shares no history with the run's source, and Baton will not overwrite it. Rename or delete that branch.`,
      );
    // An amended commit keeps its author, and a rebased one its message, but neither keeps its committer.
    const committers = await git.list([
      'log',
      '-z',
      '--no-show-signature',
      '--format=%ce',
      tip,
      '--not',
      base,
      ...this.anchors,
    ]);
    if (committers.length === 0 || (!adoptsOwnCommits && committers.every((email) => email === COMMITTER.email)))
      return;
    const wayOut = `Revert the change on ${branch}, or delete that branch after saving it elsewhere, and run again.`;
    await this.#merge(
      base,
      tip,
      `Merge the commits on ${branch}`,
      (files) => `Commits on ${branch} conflict with work that is not there yet, in ${files}. ${wayOut}`,
    );
  }

  /** `mergedCommit` is a commit of the run whose work the new source already has, however it was merged. */
  async moveOnto(source: string, old: string, mergedCommit?: string): Promise<void> {
    const git = this.#git;
    const whole = await mergeRevisions(git, { base: mergedCommit ?? old, ours: this.head, theirs: source });
    const isAlreadyMerged =
      'merged' in whole
        ? whole.merged === (await treeOf(git, source))
        : await this.#wasMergedBefore(source, old, whole.conflicts);
    if (!isAlreadyMerged && !mergedCommit && this.anchors.length > 1) {
      const base = (await mergeBase(git, this.head, source, [source, ...this.anchors])) ?? old;
      const describe = (files: string): string =>
        `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
      return base === source ? undefined : this.#merge(base, source, 'Merge the source branch', describe);
    }

    const { tip, dropped } = isAlreadyMerged
      ? { tip: source, dropped: [] }
      : await rebase(git, mergedCommit ?? old, this.head, source);
    for (const { message, conflicts } of dropped) {
      const task = taskOfCommit(message);
      if (task === undefined)
        throw new UserError(
          `The run's work conflicts with the commits made since it started, in ${listSome(conflicts)}. Start over with "fresh".`,
        );
      this.conflicts.set(task, [...(this.conflicts.get(task) ?? []), ...conflicts]);
    }
    await this.#moveTo(tip, [source]);
  }

  /** The work may have been merged or squashed into the source, and then edited there. */
  async #wasMergedBefore(source: string, old: string, files: string[]): Promise<boolean> {
    const git = this.#git;
    await mergeBase(git, source, old);
    const commits = await git.run([
      '--literal-pathspecs',
      'rev-list',
      '--first-parent',
      '--reverse',
      source,
      '--not',
      old,
      '--',
      ...files.slice(0, 100),
    ]);
    for (const theirs of commits.split('\n').filter(Boolean).slice(0, MOST_SEARCHED)) {
      const result = await mergeRevisions(git, { base: old, ours: this.head, theirs });
      if ('merged' in result && result.merged === (await treeOf(git, theirs))) return true;
    }
    return false;
  }

  async #merge(base: string, other: string, message: string, describe: (files: string) => string): Promise<void> {
    const result = await mergeRevisions(this.#git, { base, ours: this.head, theirs: other });
    if ('conflicts' in result) throw new UserError(describe(listSome(result.conflicts)));
    const tip =
      base === this.head
        ? other
        : await commit(this.#git, { tree: result.merged, parents: [this.head, other], message, at: Date.now() });
    await this.#moveTo(tip, [...this.anchors, other]);
  }

  async #moveTo(head: string, anchors: string[]): Promise<void> {
    for (const file of (await changesBetween(this.#git, this.head, head)).keys()) this.changed.add(file);
    this.head = head;
    this.anchors = anchors;
  }
}
