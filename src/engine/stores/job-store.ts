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
import type { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Engine } from '../engine.js';
import { declaredPaths } from '../source-commit.js';
import { describeSecrets } from '../task/describe-changes.js';
import { outputsOf, publishedOutputsOf } from '../task/task-outputs.js';
import { ignoreJournals } from './ignore-journals.js';
import type { Outbox } from './outbox.js';
import type { TurnStore } from './turn-store.js';
import { failIfUnpublishable, noteOnCheckWrites, WorkWriter, type WrittenWork } from './work-writer.js';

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

/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
export class JobStore implements TurnStore {
  readonly #options: JobStoreOptions;
  readonly #turns = new Map<string, OpenTurn>();
  /** By task, what could not be published after its last wave. */
  readonly #unpublishable = new Map<string, string[]>();
  /** The events that belong to no turn. */
  #otherEvents: WorkEvent[] = [];
  #tip: { commit: string; snapshot: Trees };
  #workWriter?: WorkWriter;
  #isUploadDue = false;
  #isHeadStale = false;

  constructor(options: JobStoreOptions) {
    this.#options = options;
    this.#tip = positionOf(options.engine.run.state).head;
    ignoreJournals(options.engine.root);
    options.engine.run.listen((event) => this.#collect(event));
  }

  async beforeTurn({ task, lane = 0 }: Turn): Promise<{ inputsAreUntouched: boolean }> {
    this.#turns.set(task.id, { lane, events: [], declared: await this.#begin(task) });
    return { inputsAreUntouched: await this.#inputsAreUntouched(task) };
  }

  async afterTurn({ task }: Turn): Promise<{ hasChangedTree: boolean }> {
    const { engine, git, writer, outbox } = this.#options;
    const { lane, events, declared } = this.#turns.get(task.id) ?? { lane: 0, events: [], declared: [] };
    const { status, waitingFor } = engine.run.stateOf(task.id);
    if (status === 'pending') {
      // Its slot could not be merged, so the plan has the turn done again.
      this.#turns.delete(task.id);
      outbox.add({ events, unfinished: { lane } });
      return { hasChangedTree: false };
    }
    const written = await (await this.#work()).write({
      declared,
      outputs: publishedOutputsOf(engine, task),
      earlier: this.#unpublishable.get(task.id),
      keepsCheckEdits: waitingFor === 'wave' && task.loop !== undefined,
      isDiscarded: !isKept({ events }),
    });
    const trees = await this.#refuseIfUnfit(task, written);
    this.#turns.delete(task.id);
    const { leftBehind, byChecks } = written;
    outbox.add({ events, turn: { lane, snapshot: trees, leftBehind, byChecks } });
    this.#noteCheckWrites(written);
    this.#isUploadDue = usesAgent(task) || outbox.uploads < EAGER_UPLOADS;

    const hasChangedTree = isKept({ events }) && !isSameTrees(trees, this.#tip.snapshot);
    if (hasChangedTree) {
      const made = { tree: trees.files, parents: [this.#tip.commit], message: task.id, at: Date.now() };
      this.#tip = { commit: await commit(git, made), snapshot: trees };
    }
    await this.#returnToTip(written);
    // A slot that ends next is merged with no `beforeTurn` in between.
    if (this.#turns.size > 0) await writer.showTracked((await engine.workspace()).form);
    this.#isHeadStale = true;
    return { hasChangedTree };
  }

  /** Reports what the work recorded, and undoes whatever it wrote. */
  async aroundChecks(work: () => Promise<unknown>): Promise<void> {
    const declared = await this.#begin();
    await work();
    this.#sendOtherEvents();
    await this.#returnToTip(await (await this.#work()).write({ declared, isByChecks: true, isDiscarded: true }));
  }

  async #returnToTip({ trees, needsCheckOut }: WrittenWork): Promise<void> {
    if (needsCheckOut || !isSameTrees(trees, this.#tip.snapshot))
      await this.#options.writer.checkOut(this.#tip.snapshot);
  }

  #sendOtherEvents(): void {
    this.#options.outbox.add({ events: this.#otherEvents });
    this.#otherEvents = [];
  }

  #noteCheckWrites(written: WrittenWork): void {
    const note = noteOnCheckWrites(this.#options.engine.run, written);
    if (note) this.note(note);
  }

  /** Tells the report's reader of something that belongs to no turn. */
  note(note: string): void {
    this.#options.engine.run.record({ type: 'noted', note });
    this.#sendOtherEvents();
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

  async #work(): Promise<WorkWriter> {
    const { engine, writer } = this.#options;
    this.#workWriter ??= new WorkWriter(await engine.workspace(), writer, engine.redactor, engine.runFolder);
    return this.#workWriter;
  }

  /** Readies the tree for a task's turn, or for other work. Returns the paths that travel even if git ignores them. */
  async #begin(task?: Task): Promise<string[]> {
    const { engine, writer } = this.#options;
    await this.#catchUp();
    const { source } = positionOf(engine.run.state);
    const declared = [
      ...declaredPaths(engine.run, task ? [task] : [], source),
      ...(await writer.carriedDependencies()),
    ];
    const work = await this.#work();
    if (!task?.loop) await work.undoCheckEdits(declared);
    await work.begin(engine.run, declared);
    return declared;
  }

  /** Fails a task whose work cannot leave the job. Returns the trees that may: a secret stays out even of a failed task's patch. */
  async #refuseIfUnfit(task: Task, written: WrittenWork): Promise<Trees> {
    const { git, engine } = this.#options;
    const { run } = engine;
    const secrets = await secretsBetween(git, this.#tip.snapshot, written.trees, engine.redactor);
    const message = describeSecrets(engine, secrets);
    if (message && !run.stateOf(task.id).failure)
      run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });
    this.#unpublishable.set(task.id, failIfUnpublishable(run, task, outputsOf(engine, [task]), written));
    return message ? this.#tip.snapshot : written.trees;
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
