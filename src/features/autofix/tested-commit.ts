import type { Git } from '../../workspace/git/git.js';
import { treeOf } from '../../workspace/git/objects.js';
import { fetchCommit, mergeBase } from '../../workspace/git/refs.js';

/** How actions/checkout ends its part of a log. Older versions put the format and the commit in quotes. */
const CHECKED_OUT = /\[command\].*git(?:\.exe)?"? log -1 --format=.*\r?\n(?:\S+Z )?'?([0-9a-f]{40,64})\b/g;
const MOST_CHECKOUTS = 3;

export interface TestedCommit {
  commit: string;
  /** Set if `commit` is a merge whose files differ from the head's. */
  merge?: { head: string; base: string };
  /** The commit of the base branch that `commit` holds. */
  base?: string;
}

export interface TestedRun {
  event: string;
  pull: number;
  head: string;
  /** The base branch's tip, as the pull request knows it. */
  baseTip: string;
  /** Of a failed job. */
  log: string;
}

/**
 * For `pull_request`, CI tests a merge with the base, which GitHub's API does not name. The log does. Failing that, it
 * is taken to be the pull request's present merge.
 */
export async function findTestedCommit(git: Git, run: TestedRun): Promise<TestedCommit> {
  const { event, pull, head, baseTip, log } = run;
  const candidates = event === 'pull_request' ? [...checkoutsIn(log), `refs/pull/${pull}/merge`] : [];
  for (const candidate of candidates) {
    if (candidate === head) break;
    const commit = await fetchCommit(git, candidate).catch(() => undefined);
    // Anything can write to a log, and a job may check out other repositories.
    const [base, merged] = commit ? await parentsOf(git, commit) : [];
    if (!commit || !base || merged !== head) continue;
    const isUpToDate = (await treeOf(git, commit)) === (await treeOf(git, head));
    return isUpToDate ? { commit: head, base } : { commit, base, merge: { head, base } };
  }
  return { commit: head, base: await mergeBase(git, head, baseTip).catch(() => undefined) };
}

export function checkoutsIn(log: string): string[] {
  return [...new Set([...log.matchAll(CHECKED_OUT)].map(([, commit = '']) => commit))].slice(0, MOST_CHECKOUTS);
}

/** Read from the object itself, since git hides the parents of a shallow commit. */
async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const [header = ''] = (await git.run(['cat-file', 'commit', commit])).split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
}
