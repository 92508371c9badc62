import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { markDropped, markMerged, type SortedCommits, sortCommits, taskOf } from '../../core/schedule/merged-work.js';
import { renamedTasks } from '../../core/schedule/renamed-tasks.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import { COMMITTER, type Git } from '../../workspace/git/git.js';
import { mergeRevisions } from '../../workspace/git/merge-trees.js';
import { changesBetween, commit, treesOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import { runBranch, type Source } from '../source-commit.js';
import { type Commit, ownCommits, replay, wasSquashed, withMerged } from './own-commits.js';

/** The run's branch as it is in the repository. */
export interface BranchState {
  tip?: string;
  /** The head of its last pull request, if that was merged, and the commit that this made on the base branch. */
  merged?: string;
  mergedAs?: string;
}

/** What other people's commits did to a run. */
export interface NewCommits {
  /** The tree to go on from. */
  snapshot: Trees;
  changed: string[];
  /** Tasks whose work was left out, with the files in which it conflicts. */
  conflicts: Map<string, string[]>;
  /** What to tell whoever reads the report. */
  notes: string[];
}

/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit. Work that
 * has been merged, or whose task is gone, is left out. With `adoptsOwnCommits`, Baton's own commits on the branch are
 * kept too, which is how work outlives a lost journal.
 */
export async function mergeNewCommits(
  git: Git,
  run: Run,
  source: Source,
  branch: BranchState,
  adoptsOwnCommits = false,
): Promise<NewCommits> {
  const before = run.state.head?.commit ?? source.commit;
  const history = new History(git, run, source);
  const { tip, merged } = branch;
  for (const event of renamedTasks(run)) run.record(event);
  if (tip && tip !== merged && !run.state.heads.has(tip)) await history.takeIn(tip, adoptsOwnCommits);
  await history.moveToSource(branch);

  const snapshot = await treesOf(git, history.head);
  snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
  const { commit: sourceCommit, project, base, isDefault, isPinned, policy, recipe } = source;
  run.record({
    type: 'source-set',
    commit: sourceCommit,
    project,
    branch: history.branch,
    base,
    isDefault,
    isPinned,
    tip,
    policy,
    recipe,
  });
  if (history.head !== before) run.record({ type: 'history-merged', anchors: history.anchors });
  if (history.head !== run.state.head?.commit) run.record({ type: 'head-moved', commit: history.head, snapshot });
  const changed = [...(await changesBetween(git, before, history.head)).keys()];
  return { snapshot, changed, conflicts: history.conflicts, notes: history.notes };
}

/** Whether the run's last pull request has been merged, and its journal does not know yet. */
export function isNewlyMerged({ state }: Run, { merged }: BranchState): boolean {
  return merged !== undefined && state.mergedPullHead !== merged;
}

class History {
  head: string;
  /** People's commits that `head` stands on, besides the source. */
  anchors: string[];
  readonly branch: string;
  readonly conflicts = new Map<string, string[]>();
  readonly notes: string[] = [];
  readonly #git: Git;
  readonly #run: Run;
  readonly #source: string;
  /** The source that `head` was built on. */
  readonly #old: string;

  constructor(git: Git, run: Run, source: Source) {
    this.#git = git;
    this.#run = run;
    this.#source = source.commit;
    this.#old = run.state.source?.commit ?? source.commit;
    this.head = run.state.head?.commit ?? source.commit;
    this.anchors = run.state.anchors;
    this.branch = runBranch(run.playbook, source);
  }

  /** A branch that holds only an earlier run's commits is left to be replaced. */
  async takeIn(tip: string, adoptsOwnCommits: boolean): Promise<void> {
    const [git, known] = [this.#git, [this.#old, ...this.anchors]];
    await fetchCommit(git, tip);
    const base = await mergeBase(git, this.head, tip, [tip, ...known]);
    if (!base)
      throw new UserError(
        `${this.branch} shares no history with the run's source, and Baton will not overwrite it. Rename or delete that branch.`,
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
      ...known,
    ]);
    if (committers.length === 0 || (!adoptsOwnCommits && committers.every((email) => email === COMMITTER.email)))
      return;
    const wayOut = `Revert the change on ${this.branch}, or delete that branch after saving it elsewhere, and run again.`;
    await this.#merge(
      base,
      tip,
      `Merge the commits on ${this.branch}`,
      (files) => `Commits on ${this.branch} conflict with work that is not there yet, in ${files}. ${wayOut}`,
    );
    this.anchors = [...this.anchors, tip];
  }

  async moveToSource(branch: BranchState): Promise<void> {
    const [git, run, old, source] = [this.#git, this.#run, this.#old, this.#source];
    if (this.anchors.length > 0) await mergeBase(git, this.head, old, [old, ...this.anchors]);
    const { results, mergedCommits } = run.state;
    const own = (await ownCommits(git, old, this.head)).filter(({ id }) => !results.has(id) && !mergedCommits.has(id));
    const isMergeIn = isNewlyMerged(run, branch) && (own.length === 0 || (await this.#holds(branch.mergedAs)));
    const pullHead = isMergeIn ? branch.merged : undefined;
    const commits = own.length > 0 ? await withMerged(git, own, old, pullHead ? [source, pullHead] : [source]) : [];
    const isSquashed =
      source !== old && !commits.some(({ isMerged }) => isMerged) && (await wasSquashed(git, old, this.head, source));
    const sorted = sortCommits(run, isSquashed ? commits.map((each) => ({ ...each, isMerged: true })) : commits);
    for (const event of markMerged(run, sorted, pullHead)) run.record(event);

    // People's commits are never rewritten, unless they have been merged or people have deleted the branch.
    const keepsHistory = this.anchors.length > 0 && branch.tip !== undefined && branch.tip !== pullHead && !isSquashed;
    const losesCommits = sorted.kept.length < own.length || this.anchors.length > 0;
    if (keepsHistory) await this.#buildOn(sorted.withdrawn, sorted.merged.length > 0 ? pullHead : undefined);
    else if (source !== old || losesCommits) await this.#rebuild(sorted);
  }

  /** Whether the source holds a commit. A late event can be about a source from before a merge. */
  async #holds(commit = this.#source): Promise<boolean> {
    const git = this.#git;
    return commit === this.#source || (await mergeBase(git, await fetchCommit(git, commit), this.#source)) === commit;
  }

  async #rebuild({ kept, withdrawn }: SortedCommits<Commit>): Promise<void> {
    const { tip, refused } = await replay(this.#git, kept, this.#source);
    for (const { commit: each, conflicts } of refused) {
      const task = taskOf(this.#run, each);
      if (!task)
        throw new UserError(
          `The run's work conflicts with the commits made since it started, in ${listSome(conflicts)}. Start over with "fresh".`,
        );
      this.conflicts.set(task, [...(this.conflicts.get(task) ?? []), ...conflicts]);
    }
    this.#drop(withdrawn);
    this.head = tip;
    this.anchors = [];
  }

  /** Adds commits that undo withdrawn work, and merges the source. */
  async #buildOn(withdrawn: Commit[], pullHead: string | undefined): Promise<void> {
    const [git, run, source] = [this.#git, this.#run, this.#source];
    const fresh = withdrawn.filter((each) => !run.state.dropped.has(taskOf(run, each)));
    const { tip, refused } = await replay(git, fresh, this.head, true);
    if (refused.length === 0) {
      this.head = tip;
      this.#drop(fresh);
    } else {
      const tasks = listSome([...new Set(fresh.map((each) => taskOf(run, each)))]);
      const files = listSome(refused.flatMap(({ conflicts }) => conflicts));
      this.notes.push(
        `The work of ${tasks} is still on the branch although the playbook no longer asks for it, because later commits change the same lines of ${files}. Take it out by hand.`,
      );
    }
    if (source === this.#old) return;

    // A person may have built on a provisional commit, which speaks of the old source.
    const provisional = (await ownCommits(git, this.#old, this.head)).filter(({ id }) => run.state.results.has(id));
    if (!pullHead) this.head = (await replay(git, provisional, this.head, true)).tip;
    // After a squash, the merged work is not in the history that the two share.
    const base =
      (await mergeBase(git, this.head, pullHead ?? source, [pullHead ?? source, ...this.anchors])) ?? this.#old;
    const describe = (files: string): string =>
      `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
    if (base !== source) await this.#merge(base, source, 'Merge the source branch', describe);
  }

  #drop(commits: Commit[]): void {
    for (const event of markDropped(this.#run, commits)) this.#run.record(event);
  }

  async #merge(base: string, other: string, message: string, describe: (files: string) => string): Promise<void> {
    const result = await mergeRevisions(this.#git, { base, ours: this.head, theirs: other });
    if ('conflicts' in result) throw new UserError(describe(listSome(result.conflicts)));
    const made = { tree: result.merged, parents: [this.head, other], message, at: Date.now() };
    this.head = base === this.head ? other : await commit(this.#git, made);
  }
}
