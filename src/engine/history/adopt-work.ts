import { adoptableTasks, adoptedId, adoptTasks, tasksLeftBehind } from '../../core/adopt-tasks.js';
import type { JournalEvent } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { trailerFor } from '../../report/commit-message.js';
import { listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { emptyTreeLike, treeOf } from '../../workspace/git/objects.js';
import { type Commit, ownCommits, replay, wasSquashed, withMerged } from './own-commits.js';

/** The run of the same playbook on another branch. Its checkpoint is open in this checkout. */
export interface EarlierRun {
  events: JournalEvent[];
  /** The head of its pull request, if that was merged into its own base. */
  merged?: string;
  /** It is the default branch's run, and not that of a branch which has been merged into this one. */
  isOfDefaultBranch?: boolean;
}

/** Takes over the tasks that an earlier run has finished, with their commits. Returns what to tell the reader. */
export async function adoptWork(
  git: Git,
  run: Run,
  { events, merged, isOfDefaultBranch }: EarlierRun,
): Promise<string[]> {
  const other = fold(events);
  const families = adoptableTasks(run, other, isOfDefaultBranch);
  const { source, head } = run.state;
  if (families.length === 0 || !source || !head) return [];
  const theirs = positionOf(other);

  const own = await ownCommits(git, theirs.source.commit, theirs.head.commit);
  const marked = await withMerged(git, own, theirs.source.commit, [source.commit, ...(merged ? [merged] : [])]);
  const isSquashed = await wasSquashed(git, theirs.source.commit, theirs.head.commit, source.commit);
  const commits = isSquashed ? [] : marked.filter(({ isMerged }) => !isMerged);
  const idOf = adoptedId(run);
  const renumbered = commits.map((each) => {
    const { task = '', message } = each;
    return { ...each, message: message.replace(trailerFor(task), () => trailerFor(idOf(task))) };
  });
  const { tip, tasks } = await replayWholeTasks(git, renumbered, families, head.commit);
  if (tasks.size === 0) return [];

  adoptTasks(run, tasks, events);
  const isMerged = (id: string): boolean =>
    other.tasks.get(id)?.isMerged === true ||
    (own.some(({ task }) => task === id) && !commits.some(({ task }) => task === id));
  run.record({ type: 'work-merged', tasks: [...tasks].filter(isMerged).map(idOf), commits: [] });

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
  const unheard = tasksLeftBehind(run, other).filter(
    (id) => !isOfDefaultBranch && other.tasks.get(id)?.requests.length,
  );
  return [
    `The work of ${listSome([...tasks].map(idOf))} was taken over from ${from}, with no new agent call.${left}`,
    ...unheard.map((id) => `What people asked of ${id} on ${from} was not taken over. Ask again here.`),
  ];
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
