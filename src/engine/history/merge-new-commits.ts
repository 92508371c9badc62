import type { Trees } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { markDropped, markMerged, type SortedCommits, sortCommits, taskOf } from '../../core/schedule/merged-work.js';
import { renamedTasks } from '../../core/schedule/renamed-tasks.js';
import { UserError } from '../../support/errors.js';
import { listSome } from '../../support/text.js';
import { COMMITTER, type Git } from '../../workspace/git/git.js';
import { mergeRevisions } from '../../workspace/git/merge-trees.js';
import { changesBetween, commit, treeOf, treesOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import { runBranch, type Source } from '../source-commit.js';
import { hasBranchMoved, heldBy, isCopy, isSameChange, unseenCommits } from './branch-commits.js';
import { type Commit, ownCommits, replay, wasSquashed, withMerged } from './own-commits.js';

/** The run's branch as it is in the repository. */
export interface BranchState {
  tip?: string;
  /** The head of its last pull request, if that was merged, and the commit that this made on the base branch. */
  merged?: string;
  mergedAs?: string;
}

/** The run cannot go on until a person has put its branch right. */
export class BranchConflict extends UserError {}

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
  if (tip && tip !== merged && (await hasBranchMoved(git, run, tip))) await history.takeIn(tip, adoptsOwnCommits);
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

/** People who build on a provisional commit keep it in the history. What it says holds only for a run that has passed. */
export async function undoProvisionalCommits(git: Git, run: Run): Promise<void> {
  if (run.state.anchors.length === 0) return;
  const { source, head } = positionOf(run.state);
  const commit = await withoutProvisional(git, run, source.commit, head.commit);
  if (commit !== head.commit)
    run.record({ type: 'head-moved', commit, snapshot: { ...head.snapshot, files: await treeOf(git, commit) } });
}

async function withoutProvisional(git: Git, { state }: Run, source: string, head: string): Promise<string> {
  const provisional = (await ownCommits(git, source, head)).filter(({ id }) => state.results.has(id));
  return (await replay(git, provisional, head, true)).tip;
}

const MERGE_SOURCE = 'Merge the source branch';

function describeSourceConflict(files: string): string {
  return `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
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
  /** Commits of withdrawn tasks that the run had dropped, and that came back under a person's commit. */
  readonly #returned = new Set<string>();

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
      throw new BranchConflict(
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
    const held = await heldBy(git, tip, this.anchors);
    const isReset = held.length < this.anchors.length;
    const hasNew = committers.some((email) => adoptsOwnCommits || email !== COMMITTER.email);
    if (!hasNew && !isReset) return;

    if (this.#run.state.head) await this.#sortArrivals(tip);
    const wayOut = `Revert the change on ${this.branch}, or delete that branch after saving it elsewhere, and run again.`;
    const describe = (files: string): string =>
      `Commits on ${this.branch} conflict with work that is not there yet, in ${files}. ${wayOut}`;
    const lacking = await ownCommits(git, [base, ...known], this.head);
    const unseen = await unseenCommits(git, lacking, base, tip);
    if (isReset || unseen.length < lacking.length) await this.#restartFrom(tip, unseen, describe);
    else await this.#merge(base, tip, `Merge the commits on ${this.branch}`, describe);
    this.anchors = [...held, tip];
  }

  /** Goes on from a history that people have rewritten. A merge would bring back what they took out of it. */
  async #restartFrom(tip: string, unseen: Commit[], describe: (files: string) => string): Promise<void> {
    const [git, old] = [this.#git, this.#old];
    this.head = tip;
    const base = (await mergeBase(git, tip, old)) ?? old;
    if (base !== old) await this.#merge(base, old, MERGE_SOURCE, describeSourceConflict);
    const replayed = await replay(git, unseen, this.head);
    if (replayed.refused.length > 0)
      throw new BranchConflict(describe(listSome(replayed.refused.flatMap(({ conflicts }) => conflicts))));
    this.head = replayed.tip;
  }

  /** Tells apart the commits of Baton's that come with `tip`. Those of other runs must not be taken for withdrawn work. */
  async #sortArrivals(tip: string): Promise<void> {
    const [git, run] = [this.#git, this.#run];
    const { result, results, dropped } = run.state;
    const own = await ownCommits(git, this.#old, result ?? this.head);
    const others: string[] = [];
    for (const each of await ownCommits(git, [this.#old, this.head], tip)) {
      const original = own.find((commit) => isCopy(commit, each));
      if (results.has(each.id) || (original && original.id !== result)) continue;
      if (original && (await isSameChange(git, original.id, each.id)))
        run.record({ type: 'result-copied', commit: each.id });
      else if (dropped.has(taskOf(run, each))) this.#returned.add(each.id);
      else others.push(each.id);
    }
    if (others.length > 0) run.record({ type: 'work-merged', tasks: [], commits: others });
  }

  async moveToSource(branch: BranchState): Promise<void> {
    const [git, run, old, source] = [this.#git, this.#run, this.#old, this.#source];
    if (this.anchors.length > 0) await mergeBase(git, this.head, old, [old, ...this.anchors]);
    const { results, mergedCommits } = run.state;
    const own = (await ownCommits(git, old, this.head)).filter(({ id }) => !results.has(id) && !mergedCommits.has(id));
    const hasWork = own.length + this.anchors.length > 0;
    const isMergeIn = isNewlyMerged(run, branch) && (!hasWork || (await this.#holds(branch.mergedAs)));
    const pullHead = isMergeIn ? branch.merged : undefined;
    const commits = own.length > 0 ? await withMerged(git, own, old, pullHead ? [source, pullHead] : [source]) : [];
    const isSquashed =
      source !== old && !commits.some(({ isMerged }) => isMerged) && (await wasSquashed(git, old, this.head, source));
    const sorted = sortCommits(run, isSquashed ? commits.map((each) => ({ ...each, isMerged: true })) : commits);
    // If people have squashed the branch themselves, the tasks' work is in their commits.
    const peoples = pullHead || isSquashed ? this.anchors.map((id) => ({ id, isMerged: true })) : [];
    const merged = own.length > 0 ? sorted.merged : peoples;
    for (const event of markMerged(run, { ...sorted, merged }, pullHead)) run.record(event);

    // People's commits are never rewritten, unless they have been merged or people have deleted the branch.
    const keepsHistory = this.anchors.length > 0 && branch.tip !== undefined && branch.tip !== pullHead && !isSquashed;
    const losesCommits = sorted.kept.length < own.length || this.anchors.length > 0;
    if (keepsHistory) await this.#buildOn(sorted.withdrawn, merged.length > 0 ? pullHead : undefined);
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
        throw new BranchConflict(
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
    const fresh = withdrawn.filter((each) => this.#returned.has(each.id) || !run.state.dropped.has(taskOf(run, each)));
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
    if (!pullHead) this.head = await withoutProvisional(git, run, this.#old, this.head);
    // After a squash, the merged work is not in the history that the two share.
    const base =
      (await mergeBase(git, this.head, pullHead ?? source, [pullHead ?? source, ...this.anchors])) ?? this.#old;
    if (base !== source) await this.#merge(base, source, MERGE_SOURCE, describeSourceConflict);
  }

  #drop(commits: Commit[]): void {
    for (const event of markDropped(this.#run, commits)) this.#run.record(event);
  }

  async #merge(base: string, other: string, message: string, describe: (files: string) => string): Promise<void> {
    const result = await mergeRevisions(this.#git, { base, ours: this.head, theirs: other });
    if ('conflicts' in result) throw new BranchConflict(describe(listSome(result.conflicts)));
    const made = { tree: result.merged, parents: [this.head, other], message, at: Date.now() };
    this.head = base === this.head ? other : await commit(this.#git, made);
  }
}
