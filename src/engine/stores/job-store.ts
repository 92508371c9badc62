import path from 'node:path';
import { isKept } from '../../core/job-result.js';
import type { JournalEvent, Trees, WorkEvent } from '../../core/journal/events.js';
import { workEvent } from '../../core/journal/events.js';
import { isSameTrees, positionOf } from '../../core/journal/position.js';
import type { Turn } from '../../core/schedule/queue.js';
import { readsAny, readsOf } from '../../core/schedule/task-inputs.js';
import { usesAgent } from '../../core/schedule/task-traits.js';
import type { Task } from '../../playbook/model.js';
import { pathsChanged, secretsBetween } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { commit } from '../../workspace/git/objects.js';
import type { TreeWriter, WrittenTrees } from '../../workspace/git/tree-writer.js';
import { emptySnapshot } from '../../workspace/snapshot.js';
import type { Engine } from '../engine.js';
import { declaredPaths } from '../source-commit.js';
import { describeSecrets } from '../task/describe-changes.js';
import type { Outbox } from './outbox.js';
import type { TurnStore } from './turn-store.js';

interface OpenTurn {
  lane: number;
  events: WorkEvent[];
  declared: string[];
}

export interface JobStoreOptions {
  engine: Engine;
  git: Git;
  writer: TreeWriter;
  outbox: Outbox;
  /** Uploads what the outbox holds, and never fails. */
  flush(): Promise<void>;
}

/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
const MOST_NAMED = 20;

/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
export class JobStore implements TurnStore {
  readonly #options: JobStoreOptions;
  readonly #turns = new Map<string, OpenTurn>();
  /** The files that have been reported as left behind. */
  readonly #named = new Set<string>();
  /** The events that belong to no turn. */
  #otherEvents: WorkEvent[] = [];
  #tip: { commit: string; snapshot: Trees };
  /** The tree before the changes that have yet to be stored. */
  #before = emptySnapshot();
  #isUploadDue = false;
  #isHeadStale = false;

  constructor(options: JobStoreOptions) {
    this.#options = options;
    this.#tip = positionOf(options.engine.run.state).head;
    options.engine.run.listen((event) => this.#collect(event));
  }

  async beforeTurn({ task, lane = 0 }: Turn): Promise<{ inputsAreUntouched: boolean }> {
    await this.#catchUp();
    this.#turns.set(task.id, { lane, events: [], declared: await this.#begin([task]) });
    return { inputsAreUntouched: await this.#inputsAreUntouched(task) };
  }

  async afterTurn({ task }: Turn): Promise<{ hasChangedTree: boolean }> {
    const { git, writer, outbox } = this.#options;
    const { lane, events, declared } = this.#turns.get(task.id) ?? { lane: 0, events: [], declared: [] };
    if (this.#options.engine.run.stateOf(task.id).status === 'pending') {
      // Its slot could not be merged, so the plan has the turn done again.
      this.#turns.delete(task.id);
      outbox.add({ events, unfinished: { lane } });
      return { hasChangedTree: false };
    }
    const written = await this.#write(declared);
    const trees = await this.#refuseIfUnfit(task, written);
    this.#turns.delete(task.id);
    outbox.add({ events, turn: { lane, snapshot: trees, leftBehind: this.#newlyLeftBehind(written.leftBehind) } });
    this.#isUploadDue = usesAgent(task) || outbox.uploads < EAGER_UPLOADS;

    const hasChangedTree = isKept({ events }) && !isSameTrees(trees, this.#tip.snapshot);
    if (hasChangedTree) {
      const made = { tree: trees.files, parents: [this.#tip.commit], message: task.id, at: Date.now() };
      this.#tip = { commit: await commit(git, made), snapshot: trees };
    } else if (!isSameTrees(written.trees, this.#tip.snapshot)) {
      await writer.checkOut(this.#tip.snapshot);
    }
    this.#isHeadStale = true;
    return { hasChangedTree };
  }

  /** Reports what the work recorded, and undoes whatever it wrote. */
  async aroundChecks(work: () => Promise<unknown>): Promise<void> {
    const { writer, outbox } = this.#options;
    await this.#catchUp();
    const declared = await this.#begin([]);
    await work();
    outbox.add({ events: this.#otherEvents });
    this.#otherEvents = [];
    if (!isSameTrees((await this.#write(declared)).trees, this.#tip.snapshot))
      await writer.checkOut(this.#tip.snapshot);
  }

  #collect(event: JournalEvent): void {
    const { data: reported } = workEvent.safeParse(event);
    if (!reported) return;
    const turn = 'task' in reported ? this.#turns.get(reported.task ?? '') : undefined;
    (turn?.events ?? this.#otherEvents).push(reported);

    // What an agent has cost must reach the journal even if this job never ends its turn.
    const hasCalled = turn?.events.some(({ type }) => type === 'agent-called');
    if (!turn || !hasCalled || !['agent-called', 'attempt-started'].includes(reported.type)) return;
    this.#options.outbox.add({ events: [...turn.events], unfinished: { lane: turn.lane } });
    if (reported.type === 'agent-called') void this.#options.flush();
  }

  /** Takes the snapshot from before some work. Returns the paths that travel for these tasks even if git ignores them. */
  async #begin(tasks: Task[]): Promise<string[]> {
    const { engine, writer } = this.#options;
    const { source } = positionOf(engine.run.state);
    const declared = [...declaredPaths(engine.run, tasks, source), ...(await writer.carriedDependencies())];
    this.#before = await (await engine.workspace()).snapshot({ declared });
    return declared;
  }

  async #write(declared: string[]): Promise<WrittenTrees> {
    const { engine, writer } = this.#options;
    const workspace = await engine.workspace();
    const changeSet = workspace.diff(this.#before, await workspace.snapshot({ declared }));
    this.#before = changeSet.after;
    return writer.write(changeSet, declared, engine.redactor);
  }

  /** Fails a task whose work cannot leave the job. Returns the trees that may: a secret stays out even of a failed task's patch. */
  async #refuseIfUnfit(task: Task, { trees, repositories }: WrittenTrees): Promise<Trees> {
    const { git, engine } = this.#options;
    const { run } = engine;
    const message = describeSecrets(engine, await secretsBetween(git, this.#tip.snapshot, trees, engine.redactor));
    if (message && !run.stateOf(task.id).failure)
      run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });

    const { project } = positionOf(run.state).source;
    const nested = repositories.find((folder) =>
      task.outputs.some((output) => `${path.posix.join(project, output.path)}/`.startsWith(folder)),
    );
    if (nested && run.hasPassed(task.id)) {
      const why = `its output is in ${nested}, a git repository of its own, which cannot leave the job. Remove ${nested}.git in the body`;
      run.record({ type: 'task-failed', task: task.id, reason: 'checks', message: why });
    }
    return message ? this.#tip.snapshot : trees;
  }

  #newlyLeftBehind(files: string[]): string[] {
    const unnamed = files
      .map((file) => this.#options.engine.redactor.redact(file))
      .filter((file) => !this.#named.has(file));
    for (const file of unnamed) this.#named.add(file);
    const more = unnamed.length > MOST_NAMED ? [`(${unnamed.length - MOST_NAMED} more)`] : [];
    return [...unnamed.slice(0, MOST_NAMED), ...more];
  }

  /** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
  async #inputsAreUntouched(task: Task): Promise<boolean> {
    const { git, engine } = this.#options;
    const { reopening, reopenedOn } = engine.run.stateOf(task.id);
    if (reopening?.cause !== 'upstream' || !reopenedOn || readsOf(task).length === 0) return false;
    // A checkpoint holds only the latest tree of carried files. Without the old one, the digests decide.
    const changed = await pathsChanged(git, reopenedOn, this.#tip.snapshot).catch(() => undefined);
    return changed !== undefined && !readsAny(task, positionOf(engine.run.state).source.project, [...changed]);
  }

  /** Uploads results and moves HEAD. It is done before the next piece of work, so that a job's final turn needs neither. */
  async #catchUp(): Promise<void> {
    if (this.#isUploadDue) await this.#options.flush();
    if (this.#isHeadStale) await this.#options.writer.moveHead(this.#tip.commit);
    this.#isUploadDue = false;
    this.#isHeadStale = false;
  }
}
