import type { OwnCommit } from '../../core/schedule/merged-work.js';
import { taskOfCommit } from '../../report/commit-message.js';
import { COMMITTER, type Git } from '../../workspace/git/git.js';
import { mergeRevisions } from '../../workspace/git/merge-trees.js';
import { changesBetween, commit, treeOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';

export interface Commit extends OwnCommit {
  message: string;
  at: number;
}

const MOST_SEARCHED = 50;

/** The commits that Baton wrote, which `tip` holds and none of `since` does, oldest first. */
export async function ownCommits(git: Git, since: string | string[], tip: string): Promise<Commit[]> {
  const known = [since].flat();
  if (known.includes(tip)) return [];
  const log = [
    'log',
    '--no-show-signature',
    '--reverse',
    '--topo-order',
    '--no-merges',
    '-z',
    '--format=%H %at %ae %B',
  ];
  return (await git.list([...log, tip, '--not', ...known])).flatMap((entry) => {
    const [, id = '', seconds, author, message = ''] = /^(\w+) (\d+) (\S*) (.*)$/s.exec(entry) ?? [];
    if (author !== COMMITTER.email) return [];
    return { id, message: message.trim(), at: Number(seconds) * 1000, task: taskOfCommit(message), isMerged: false };
  });
}

/**
 * Marks the commits that have reached the base branch: with the head of a merged pull request, however it was merged, or
 * one by one, by a merge, a rebase or a cherry-pick.
 */
export async function withMerged(git: Git, commits: Commit[], since: string, holders: string[]): Promise<Commit[]> {
  const keyOf = ({ at, message }: Commit): string => `${at} ${message}`;
  const merged = new Set<string>();
  for (const holder of holders.filter((each) => each !== since)) {
    await mergeBase(git, await fetchCommit(git, holder), since);
    for (const found of await ownCommits(git, since, holder)) merged.add(keyOf(found));
  }
  return commits.map((each) => ({ ...each, isMerged: merged.has(keyOf(each)) }));
}

/** Whether some commit between `since` and `source` holds all of the work of `head`, as after a squash with no pull request. */
export async function wasSquashed(git: Git, since: string, head: string, source: string): Promise<boolean> {
  const files = [...(await changesBetween(git, since, head)).keys()].slice(0, 100);
  if (files.length === 0) return false;
  const touching = await git.run([
    '--literal-pathspecs',
    'rev-list',
    '--first-parent',
    '--reverse',
    source,
    '--not',
    since,
    '--',
    ...files,
  ]);
  for (const theirs of touching.split('\n').filter(Boolean).slice(0, MOST_SEARCHED)) {
    const result = await mergeRevisions(git, { base: since, ours: head, theirs });
    if ('merged' in result && result.merged === (await treeOf(git, theirs))) return true;
  }
  return false;
}

export interface Replayed {
  tip: string;
  /** The commits that would not apply, and were left out. */
  refused: { commit: Commit; conflicts: string[] }[];
}

/** Makes `commits` again on top of `onto`, or with `backwards`, makes commits that undo them. */
export async function replay(git: Git, commits: Commit[], onto: string, backwards = false): Promise<Replayed> {
  const replayed: Replayed = { tip: onto, refused: [] };
  for (const each of backwards ? commits.toReversed() : commits) {
    const [base, theirs] = backwards ? [each.id, `${each.id}^`] : [`${each.id}^`, each.id];
    const result = await mergeRevisions(git, { base, ours: replayed.tip, theirs });
    if ('conflicts' in result) replayed.refused.push({ commit: each, conflicts: result.conflicts });
    else if (result.merged !== (await treeOf(git, replayed.tip))) {
      const made = backwards ? { message: `Undo ${each.message}`, at: Date.now() } : each;
      replayed.tip = await commit(git, {
        message: made.message,
        at: made.at,
        tree: result.merged,
        parents: [replayed.tip],
      });
    }
  }
  return replayed;
}
