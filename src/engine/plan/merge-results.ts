import type { JobResult } from '../../core/job-result.js';
import { isKept, type ResultEntry } from '../../core/job-result.js';
import type { NewEvent, Trees, WorkEvent } from '../../core/journal/events.js';
import { isSameTrees, positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import { involvesAgent } from '../../core/schedule/agent-involvement.js';
import type { Conflict } from '../../core/schedule/conflicts.js';
import { describeConflict, redoAfterConflicts } from '../../core/schedule/conflicts.js';
import type { MergedTurn } from '../../core/schedule/joins-after-round.js';
import { commitMessage } from '../../report/commit-message.js';
import { covers } from '../../support/globs.js';
import { listSome } from '../../support/text.js';
import { diffTrees, pathsChanged } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { commit, patchBetween } from '../../workspace/git/objects.js';
import { judgeChanges } from '../../workspace/judge-changes.js';
import { UNMERGED_PATCH_LIMIT } from '../../workspace/patch.js';
import { describeUnpublishable } from '../../workspace/unpublishable.js';
import { declaredPaths } from '../source-commit.js';
import { ProtectedPathCheck } from './check-protected-paths.js';

const MERGED_PATCH_LIMIT = 32_000;

/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
export class ResultMerger {
  readonly mergedTurns: MergedTurn[] = [];
  readonly #git: Git;
  readonly #run: Run;
  readonly #start: Trees;
  readonly #protectedPaths: ProtectedPathCheck;
  readonly #changed = new Map<MergedTurn, Set<string>>();
  /** The carried files whose latest version in this round is a check's. */
  readonly #byChecks = new Set<string>();

  constructor(git: Git, run: Run) {
    this.#git = git;
    this.#run = run;
    this.#protectedPaths = new ProtectedPathCheck(git, run);
    this.#start = positionOf(run.state).head.snapshot;
  }

  async mergeResult({ job, entries }: JobResult): Promise<void> {
    const run = this.#run;
    /** By lane, the task whose work could not be merged. What the lane did afterwards was built on that work. */
    const unmergedIn = new Map<number, string>();
    const abandoned = new Set<number>();
    const conflicts = new Map<string, Conflict>();
    const failures: NewEvent[] = [];
    // A script may change protected paths, but only in a job with no agent.
    const isAgentsJob =
      job.lanes.flat().some((id) => run.graph.has(id) && involvesAgent(run, run.graph.get(id))) ||
      entries.some(({ events }) => events.some((event) => event.type === 'agent-called'));
    let before = this.#start;

    for (const entry of entries) {
      const { turn, events } = entry;
      const [first] = events;
      if (!turn || first?.type !== 'turn-started') {
        const isKnown = (event: WorkEvent): boolean =>
          !('task' in event) || event.task === undefined || run.graph.has(event.task);
        // Jobs that run the same checks make the same note.
        const isRepeated = (event: WorkEvent): boolean =>
          event.type === 'noted' && event.task === undefined && run.state.notes.includes(event.note);
        for (const event of events) if (isKnown(event) && !isRepeated(event)) run.replay(event);
        continue;
      }

      const incoming = {
        task: first.task,
        job: job.name,
        lane: turn.lane,
        isInSlot: first.slot,
        before,
        after: turn.snapshot,
      };
      if (isKept(entry)) before = turn.snapshot;
      if (this.#spawnsTakenId(entry)) abandoned.add(turn.lane);
      if (abandoned.has(turn.lane)) {
        for (const event of events) if (event.type === 'agent-called') run.replay(event);
        if (run.graph.has(first.task)) await this.#receive(incoming, false, turn.leftBehind);
        continue;
      }

      const { attemptsUsed, wave } = run.stateOf(first.task);
      for (const event of events) run.replay(event);
      const task = run.graph.get(first.task);
      const unmerged = unmergedIn.get(turn.lane);
      const isChecked = isKept(entry) && !unmerged && (isAgentsJob || involvesAgent(run, task));
      const violation = isChecked
        ? await this.#protectedPaths.problemWith(task, incoming.before, incoming.after)
        : undefined;
      const unpublishable = isKept(entry) && !unmerged ? await this.#unpublishableIn(incoming) : undefined;
      const problem = unmerged
        ? `It built on the work of ${unmerged}, which could not be merged.`
        : (violation ??
          unpublishable ??
          (isKept(entry) ? await this.#merge(incoming, first.at, turn.byChecks) : undefined));
      const patch = await this.#receive(incoming, isKept(entry) && !problem, turn.leftBehind);
      if (!problem) continue;

      unmergedIn.set(turn.lane, unmerged ?? task.id);
      if (!conflicts.has(task.id)) conflicts.set(task.id, { task, problem, patch, attemptsUsed, wave });
      // An honest job undoes an agent's violations itself, so this job has been tampered with.
      if (violation && involvesAgent(run, task))
        failures.push({ type: 'task-failed', task: task.id, reason: 'protected', message: violation });
      else if (unpublishable)
        failures.push({ type: 'task-failed', task: task.id, reason: 'checks', message: unpublishable });
    }
    for (const event of [...redoAfterConflicts(run, [...conflicts.values()]), ...failures]) run.record(event);
  }

  /** Two jobs can each spawn the same id. The later turn is taken again, and then its spawn is refused as usual. */
  #spawnsTakenId({ events }: ResultEntry): boolean {
    const { graph, state } = this.#run;
    return events.some(
      (event) =>
        event.type === 'child-spawned' &&
        graph.has(event.child.id) &&
        state.spawned.get(event.child.id)?.parent !== event.task,
    );
  }

  /** An honest job leaves such work out itself. Each turn is judged, since a later turn's fix would not clean the history. */
  async #unpublishableIn({ before, after }: MergedTurn): Promise<string | undefined> {
    const changeSet = await diffTrees(this.#git, before, { ...before, files: after.files });
    return describeUnpublishable((await judgeChanges(changeSet, { earlierUnpublishable: [] })).unpublishable);
  }

  /** Returns a description of the conflict, if there is one. `byChecks` are the carried files that only checks wrote. */
  async #merge(incoming: MergedTurn, at: number, byChecks: string[] = []): Promise<string | undefined> {
    const run = this.#run;
    const { source, head } = positionOf(run.state);
    const task = run.graph.get(incoming.task);
    const wanted = declaredPaths(run, [task], source);
    const sides = { base: incoming.before, ours: head.snapshot, theirs: incoming.after };
    const isWork = (path: string): boolean => !byChecks.includes(path) && !this.#byChecks.has(path);
    const matters = (path: string): boolean => isWork(path) && wanted.some((pattern) => covers(pattern, path));
    const result = await mergeWork(this.#git, sides, matters);
    if ('conflicts' in result) {
      return describeConflict(task, await this.#whoChanged(result.conflicts), result.conflicts);
    }

    const overwritten = result.overwritten.filter((path) => !this.#byChecks.has(path));
    for (const path of result.overwritten) this.#byChecks.delete(path);
    for (const path of byChecks) this.#byChecks.add(path);
    if (overwritten.length > 0) {
      const note = `${task.id} and a task beside it both wrote the ignored ${listSome(overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
      run.record({ type: 'noted', note });
    }
    this.mergedTurns.push(incoming);
    const snapshot = result.merged;
    if (isSameTrees(snapshot, head.snapshot)) return undefined;
    const message = commitMessage(run.playbook, task, at, run.stateOf(task.id));
    const made = { tree: snapshot.files, parents: [head.commit], message, at };
    const tip = snapshot.files === head.snapshot.files ? head.commit : await commit(this.#git, made);
    run.record({ type: 'head-moved', commit: tip, snapshot });
    return undefined;
  }

  async #whoChanged(paths: string[]): Promise<string[]> {
    const tasks = new Set<string>();
    for (const other of this.mergedTurns) {
      const changed = this.#changed.get(other) ?? (await pathsChanged(this.#git, other.before, other.after));
      this.#changed.set(other, changed);
      if (paths.some((path) => changed.has(path))) tasks.add(other.task);
    }
    return [...tasks];
  }

  async #receive({ task, before, after }: MergedTurn, merged: boolean, leftBehind: string[]): Promise<string> {
    const limit = merged ? MERGED_PATCH_LIMIT : UNMERGED_PATCH_LIMIT;
    const tracked = await patchBetween(this.#git, before.files, after.files, limit);
    const patch = tracked + (merged ? '' : await patchBetween(this.#git, before.carried, after.carried, limit));
    if (patch || leftBehind.length > 0) this.#run.record({ type: 'work-received', task, merged, patch, leftBehind });
    return patch;
  }
}
