import { adoptableTasks, adoptTasks } from '../../core/adopt-tasks.js';
import type { JournalEvent } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { emptyTreeLike, treeOf } from '../../workspace/git/objects.js';
import { type Commit, ownCommits, replay, wasSquashed, withMerged } from './own-commits.js';

/** The run of the same playbook on a branch that has been merged. Its checkpoint is open in this checkout. */
export interface EarlierRun {
  events: JournalEvent[];
  /** The head of its pull request, if that was merged into its own base. */
  merged?: string;
}

/** Takes over the tasks that an earlier run has finished, with their commits. Returns what to tell the reader. */
export async function adoptWork(git: Git, run: Run, { events, merged }: EarlierRun): Promise<string[]> {
  const other = fold(events);
  const families = adoptableTasks(run, other);
  const { source, head } = run.state;
  if (families.length === 0 || !source || !head) return [];
  const theirs = positionOf(other);

  const own = await ownCommits(git, theirs.source.commit, theirs.head.commit);
  const marked = await withMerged(git, own, theirs.source.commit, [source.commit, ...(merged ? [merged] : [])]);
  const isSquashed = await wasSquashed(git, theirs.source.commit, theirs.head.commit, source.commit);
  const commits = isSquashed ? [] : marked.filter(({ isMerged }) => !isMerged);
  const { tip, tasks } = await replayWholeTasks(git, commits, families, head.commit);
  if (tasks.size === 0) return [];

  adoptTasks(run, tasks, events);
  const isMerged = (id: string): boolean =>
    other.tasks.get(id)?.isMerged === true ||
    (own.some(({ task }) => task === id) && !commits.some(({ task }) => task === id));
  run.record({ type: 'work-merged', tasks: [...tasks].filter(isMerged), commits: [] });

  const files = await treeOf(git, tip);
  const sides = {
    base: { files, carried: emptyTreeLike(files) },
    ours: { files, carried: theirs.head.snapshot.carried },
    theirs: { files, carried: head.snapshot.carried },
  };
  const result = await mergeWork(git, sides, () => false);
  run.record({ type: 'head-moved', commit: tip, snapshot: 'merged' in result ? result.merged : sides.theirs });

  const from = theirs.source.branch;
  const left = other.anchors.length > 0 ? ` People's commits on ${from} were not.` : '';
  return [`The work of ${listSome([...tasks])} was taken over from ${from}, with no new agent call.${left}`];
}

/** A task with a commit that conflicts is left out whole, and is done again. */
async function replayWholeTasks(
  git: Git,
  commits: Commit[],
  families: string[][],
  onto: string,
): Promise<{ tip: string; tasks: Set<string> }> {
  const tasks = new Set(families.flat());
  const { tip, refused } = await replay(
    git,
    commits.filter(({ task = '' }) => tasks.has(task)),
    onto,
  );
  if (refused.length === 0) return { tip, tasks };
  const fitting = families.filter((family) => !refused.some(({ commit: { task = '' } }) => family.includes(task)));
  return replayWholeTasks(git, commits, fitting, onto);
}
