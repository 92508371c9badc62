import path from 'node:path';
import type { Budget, RunRequest } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import { hasWords, recordRetry } from '../../core/retry-with-text.js';
import { type LateReview, recordLateReview } from '../../core/review.js';
import type { Run } from '../../core/run.js';
import { pathsProvedBy, recheckChangedFiles } from '../../core/schedule/changed-files.js';
import { mayUseAgent } from '../../core/schedule/matrix.js';
import { reopen } from '../../core/schedule/reopen-dependents.js';
import { findTasks } from '../../core/schedule/select.js';
import { reachesAny, readsAny } from '../../core/schedule/task-inputs.js';
import { start } from '../../core/start-and-resume.js';
import type { Playbook, Task } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';
import { covers, isGlob } from '../../support/globs.js';
import { listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { pathsIn, type TreeFile, withFiles } from '../../workspace/git/objects.js';
import type { EarlierRun } from '../history/adopt-work.js';
import { adoptWork } from '../history/adopt-work.js';
import { type BranchState, mergeNewCommits, type NewCommits } from '../history/merge-new-commits.js';
import type { Source } from '../source-commit.js';

/** A request to start a run, or to start it again. */
export interface StartRequest {
  source: Source;
  request: RunRequest;
  /** The one task to try again. By default, all that failed. */
  retry?: string;
  /** What the person wrote after that word. If the word names no task, it is the first word of the text. */
  retryText?: string;
  /** Who wrote that, and when. A second delivery of the same comment is told by its time. */
  retryBy?: string;
  retryOn?: number;
  /** Set when nobody asked for the start, and the run only moves to a newer source. Failed tasks then stay failed. */
  isFollowing?: boolean;
  /** Finds the runs whose finished tasks this one may take over. It is called only if a task is left to pay for. */
  earlierRuns?(playbook: Playbook, source: Source): Promise<EarlierRun[]>;
  review?: LateReview;
  /** Files for work jobs to find, which are never published. Their paths must be ignored ones. */
  carried?: TreeFile[];
  /** Set when the run's journal is lost: what it had spent. */
  lost?: Budget;
}

const RECOVERED =
  'The journal of the earlier run has expired or is missing. Work on the branch was kept, and is passed where its checks hold; a task with nothing to check runs again.';

export async function startRun(
  git: Git,
  run: Run,
  {
    source,
    request,
    retry,
    retryText,
    retryBy,
    retryOn,
    review,
    lost,
    isFollowing,
    earlierRuns,
    carried,
  }: StartRequest,
  branch: BranchState,
): Promise<void> {
  const newCommits = await mergeNewCommits(git, run, source, branch, lost !== undefined);
  if (carried) await carry(git, run, carried);
  const notes: string[] = [];
  const isOpen = (task: Task): boolean => !task.skip && run.stateOf(task.id).fingerprint !== run.fingerprint(task);
  for (const earlier of (mayUseAgent(run) &&
    run.playbook.tasks.some(isOpen) &&
    (await earlierRuns?.(run.playbook, source))) ||
    [])
    notes.push(...(await adoptWork(git, run, earlier)));
  const paths = new Set(await pathsIn(git, run.state.head?.snapshot ?? newCommits.snapshot));
  const exists = (output: string): boolean => {
    const inRepository = path.posix.join(source.project, output);
    // What lies outside the repository does not travel, so no job can be expected to have it.
    if (path.isAbsolute(output) || inRepository.startsWith('../') || output.includes('{{')) return true;
    return isGlob(output) ? [...paths].some((each) => covers(inRepository, each)) : paths.has(inRepository);
  };

  const asked = { text: [retry, retryText].filter(Boolean).join(' '), by: retryBy, on: retryOn };
  const isWorded = hasWords(run, asked);
  const only =
    review || isWorded || isFollowing
      ? []
      : retry === undefined
        ? undefined
        : orNote(notes, () => findTasks(run.graph, retry));
  start(run, request, { exists, hasNewInputs: (task) => readsAny(task, source.project, newCommits.changed) }, only);
  reopenForNewCommits(run, newCommits);
  if (lost) {
    run.record({ type: 'recovered', spent: lost, agents: mayUseAgent(run) });
    notes.push(RECOVERED);
  }
  if (isWorded) orNote(notes, () => recordRetry(run, asked));
  if (review) orNote(notes, () => recordLateReview(run, review));
  for (const note of notes) run.record({ type: 'noted', note });
}

async function carry(git: Git, run: Run, files: TreeFile[]): Promise<void> {
  if (!run.state.head) return;
  const { commit, snapshot } = run.state.head;
  const carried = await withFiles(git, snapshot.carried, files);
  run.record({ type: 'head-moved', commit, snapshot: { ...snapshot, carried } });
}

/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
export function reopenForNewCommits(run: Run, { changed, conflicts, notes }: NewCommits): void {
  for (const note of notes) run.record({ type: 'noted', note });
  const displaced = [...conflicts].flatMap(([id, files]) => {
    const task = run.graph.byId.get(id);
    const detail = `Merge conflict between ${id} and new commits on the source branch, in ${listSome(files, 20)}. Do the work again, on the files as they are now.`;
    return task ? [{ task, cause: 'conflict', detail, force: true, spent: 0 } as const] : [];
  });
  for (const event of reopen(run, displaced)) run.record(event);
  if (changed.length === 0) return;
  const { project } = positionOf(run.state).source;
  const isTouched = (task: Task): boolean => reachesAny(pathsProvedBy(task), project, changed);
  for (const event of recheckChangedFiles(run, isTouched)) run.record(event);
}

/** A typo in a comment's command would fail a workflow run that nobody looks at, so it becomes a note in the report. */
function orNote<Value>(notes: string[], action: () => Value[]): Value[] {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notes.push(error.message);
    return [];
  }
}
