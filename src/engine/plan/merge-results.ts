import { isKept, type ResultEntry } from '../../core/job-result.js';
import type { NewEvent, Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { type Reopening, reopen } from '../../core/schedule/reopen.js';
import { commitMessage } from '../../report/commit-message.js';
import { covers } from '../../support/globs.js';
import { clip, listSome } from '../../support/text.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { commit, isSameTrees, patchBetween, pathsChanged } from '../../workspace/git/objects.js';
import { involvesAgent } from '../../workspace/protected-paths.js';
import { wantedPaths } from '../source.js';
import { positionOf } from '../stores/checkpoint.js';
import { Trespass } from './check-protected-paths.js';
import type { JobResult } from './collect-results.js';

/** A turn whose work went into the run's tree, with the job's tree before and after it. */
export interface MergedTurn {
  task: string;
  job: string;
  lane: number;
  before: Trees;
  after: Trees;
}

const MERGED_PATCH_LIMIT = 32_000;
/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4_000_000;
const FEEDBACK_PATCH_LIMIT = 20_000;
const MOST_CONFLICTS = 3;

/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
export class ResultMerger {
  readonly landed: MergedTurn[] = [];
  readonly #git: Git;
  readonly #run: Run;
  readonly #start: Trees;
  readonly #trespass: Trespass;
  readonly #changed = new Map<MergedTurn, Set<string>>();

  constructor(git: Git, run: Run) {
    this.#git = git;
    this.#run = run;
    this.#trespass = new Trespass(git, run);
    this.#start = positionOf(run.state).head.snapshot;
  }

  async land({ job, entries }: JobResult): Promise<void> {
    const run = this.#run;
    /** By lane, the task whose work could not land. What the lane did after it was built on that work. */
    const spoiledBy = new Map<number, string>();
    const abandoned = new Set<number>();
    const redo = new Map<string, Reopening & { clash: string }>();
    const refused: NewEvent[] = [];
    const isGuardedId = (id: string): boolean => run.graph.has(id) && involvesAgent(run, run.graph.get(id));
    const isAgentsJob =
      job.lanes.flat().some(isGuardedId) ||
      entries.some(({ events }) => events.some((event) => event.type === 'agent-called'));
    let before = this.#start;

    for (const entry of entries) {
      const { turn, events } = entry;
      const [first] = events;
      if (!turn || first?.type !== 'turn-started') {
        for (const event of events) if (event.type !== 'rechecked' || run.graph.has(event.task)) run.replay(event);
        continue;
      }

      const landing = { task: first.task, job: job.name, lane: turn.lane, before, after: turn.snapshot };
      if (isKept(entry)) before = turn.snapshot;
      if (this.#spawnsTakenId(entry)) abandoned.add(turn.lane);
      if (abandoned.has(turn.lane)) {
        if (run.graph.has(first.task)) await this.#receive(landing, false, turn.leftBehind);
        continue;
      }

      const { attemptsUsed: spent, wave } = run.stateOf(first.task);
      for (const event of events) run.replay(event);
      const culprit = spoiledBy.get(turn.lane);
      const task = run.graph.get(first.task);
      const trespass = isKept(entry) && !culprit && (await this.#trespass.of(task, landing, isAgentsJob));
      const clash = culprit
        ? `It built on the work of ${culprit}, which could not be merged.`
        : trespass || (isKept(entry) && (await this.#merge(landing, first.at)));
      const patch = await this.#receive(landing, isKept(entry) && !clash, turn.leftBehind);
      if (!clash) continue;

      spoiledBy.set(turn.lane, culprit ?? first.task);
      const detail = `${clash} Do the work again, on the files as they are now. What you had changed:\n\n${clip(patch, FEEDBACK_PATCH_LIMIT)}`;
      // An honest job undoes an agent's trespass itself, so this one has been tampered with.
      if (trespass && involvesAgent(run, task))
        refused.push({ type: 'task-failed', task: task.id, reason: 'protected', message: trespass });
      // Otherwise the task did nothing wrong, so the attempt is given back.
      if (!redo.has(task.id)) redo.set(task.id, { task, cause: 'conflict', detail, force: true, spent, wave, clash });
    }
    for (const event of [...this.#redo([...redo.values()]), ...refused]) run.record(event);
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

  /** Returns a description of the conflict, if there is one. */
  async #merge(landing: MergedTurn, at: number): Promise<string | undefined> {
    const run = this.#run;
    const { source, head } = positionOf(run.state);
    const task = run.graph.get(landing.task);
    const wanted = wantedPaths(run, [task], source);
    const sides = { base: landing.before, ours: head.snapshot, theirs: landing.after };
    const matters = (path: string): boolean => wanted.some((pattern) => covers(pattern, path));
    const result = await mergeWork(this.#git, sides, matters);
    if ('conflicts' in result) {
      const rivals = listSome(await this.#whoChanged(result.conflicts)) || 'another task';
      return `Merge conflict between ${task.id} and ${rivals}, in ${listSome(result.conflicts, 20)}.`;
    }

    if (result.overwritten.length > 0) {
      const note = `${task.id} and a task beside it both wrote the ignored ${listSome(result.overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
      run.record({ type: 'noted', note });
    }
    this.landed.push(landing);
    const snapshot = result.merged;
    if (isSameTrees(snapshot, head.snapshot)) return undefined;
    const made = { tree: snapshot.files, parents: [head.commit], message: commitMessage(run.playbook, task, at), at };
    const tip = snapshot.files === head.snapshot.files ? head.commit : await commit(this.#git, made);
    run.record({ type: 'head-moved', commit: tip, snapshot });
    return undefined;
  }

  async #whoChanged(paths: string[]): Promise<string[]> {
    const rivals = new Set<string>();
    for (const other of this.landed) {
      const changed = this.#changed.get(other) ?? (await pathsChanged(this.#git, other.before, other.after));
      this.#changed.set(other, changed);
      if (paths.some((path) => changed.has(path))) rivals.add(other.task);
    }
    return [...rivals];
  }

  async #receive({ task, before, after }: MergedTurn, merged: boolean, leftBehind: string[]): Promise<string> {
    const limit = merged ? MERGED_PATCH_LIMIT : UNMERGED_PATCH_LIMIT;
    const tracked = await patchBetween(this.#git, before.files, after.files, limit);
    const patch = tracked + (merged ? '' : await patchBetween(this.#git, before.carried, after.carried, limit));
    if (patch || leftBehind.length > 0) this.#run.record({ type: 'work-received', task, merged, patch, leftBehind });
    return patch;
  }

  #redo(clashes: (Reopening & { clash: string })[]): NewEvent[] {
    const failures = clashes
      .filter(({ task }) => this.#run.stateOf(task.id).conflicts >= MOST_CONFLICTS)
      .map(({ task, clash }): NewEvent => ({ type: 'task-failed', task: task.id, reason: 'conflict', message: clash }));
    return [
      ...reopen(
        this.#run,
        clashes.map(({ clash: _, ...reopening }) => reopening),
      ),
      ...failures,
    ];
  }
}
