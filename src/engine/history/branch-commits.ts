import type { Run } from '../../core/run.js';
import type { Git } from '../../workspace/git/git.js';
import { changesBetween } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';
import { type Commit, ownCommits } from './own-commits.js';

/** People do not only add commits to a run's branch. They amend, squash, rebase and reset it, and merge other branches into it. */

/** Whether people have put commits on the branch since the run last looked, or have taken their own off it. */
export async function hasBranchMoved(git: Git, { state }: Run, tip: string): Promise<boolean> {
  return !state.heads.has(tip) || (await heldBy(git, tip, state.anchors)).length < state.anchors.length;
}

/** Those of `commits` that are in the history of `tip`. */
export async function heldBy(git: Git, tip: string, commits: string[]): Promise<string[]> {
  const held: string[] = [];
  for (const commit of commits) {
    if (commit === tip || (await mergeBase(git, commit, await fetchCommit(git, tip))) === commit) held.push(commit);
  }
  return held;
}

/** A rebase and an amendment keep a commit's author date, and its trailer. */
export function isCopy(one: Commit, other: Commit): boolean {
  return one.at === other.at && one.task === other.task;
}

/**
 * Of the run's commits that `tip` lacks, those that its author cannot have seen. The others have been rewritten: `tip` has
 * a copy of them or of a later one, or as after a squash, a file just as they wrote it. `fork` is where the two lines part.
 */
export async function unseenCommits(git: Git, lacking: Commit[], fork: string, tip: string): Promise<Commit[]> {
  const theirs = await ownCommits(git, fork, tip);
  const changed = await changesBetween(git, fork, tip);
  for (const [index, commit] of [...lacking.entries()].toReversed()) {
    const isSeen =
      theirs.some((other) => isCopy(commit, other)) ||
      [...(await writtenBy(git, commit.id))].some(([file, blob]) => changed.get(file)?.after.id === blob);
    if (isSeen) return lacking.slice(index + 1);
  }
  return lacking;
}

/** Whether two commits write the same files with the same contents. */
export async function isSameChange(git: Git, one: string, other: string): Promise<boolean> {
  const [ours, theirs] = [await writtenBy(git, one), await writtenBy(git, other)];
  return ours.size === theirs.size && [...ours].every(([file, blob]) => theirs.get(file) === blob);
}

async function writtenBy(git: Git, commit: string): Promise<Map<string, string>> {
  const changes = await changesBetween(git, `${commit}^`, commit);
  return new Map([...changes].map(([file, { after }]) => [file, after.id]));
}
