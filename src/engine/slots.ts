import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TaskState } from '../core/journal/state.js';
import { involvesAgent } from '../core/schedule/agent-involvement.js';
import type { Conflict } from '../core/schedule/conflicts.js';
import { describeConflict, redoAfterConflicts } from '../core/schedule/conflicts.js';
import type { Task } from '../playbook/model.js';
import { replaceFile, tryRead } from '../support/files.js';
import { covers } from '../support/globs.js';
import { listSome } from '../support/text.js';
import type { Change } from '../workspace/change-set.js';
import { judgeChanges } from '../workspace/judge-changes.js';
import { patchOf, UNMERGED_PATCH_LIMIT } from '../workspace/patch.js';
import type { Protection } from '../workspace/protection.js';
import type { Slot } from '../workspace/slot.js';
import type { WorkspaceChanges } from '../workspace/workspace.js';
import type { Engine, Tree } from './engine.js';
import { pathsOf } from './task/inputs-and-outputs.js';
import type { TurnOutcome } from './task/take-turn.js';
import { noteUndone, snapshotFor, UNDONE } from './task/watch-changes.js';

export interface OpenSlot {
  task: Task;
  slot: Slot;
  tree: Tree;
  /** The task's counters from before its turn, which a conflict gives back. */
  counters: Pick<Conflict, 'attemptsUsed' | 'wave'>;
  protection?: Protection;

  /** The length of the journal when the slot was made. */
  openedAt: number;
  remove(): void;
}

/** In the run's folder. It names the folder of the slots, so that the next start can remove what a kill has left. */
const POINTER = 'slots';
const PREFIX = 'baton-slots-';

/** Gives agents that run side by side a tree each, and merges their work into the run's tree. */
export class Slots {
  readonly #engine: Engine;
  /** For each file of the run's tree that was written here: by which task's merge, and at what length of the journal. */
  readonly #written = new Map<string, { task?: string; at: number }>();
  #folder?: string;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#removeKilled();
  }

  async open(task: Task): Promise<OpenSlot> {
    const engine = this.#engine;
    const { Slot } = await import('../workspace/slot.js');
    const folder = fs.mkdtempSync(path.join(this.#parent(), 'slot-'));
    const openedAt = engine.run.state.length;
    const { scope, snapshot } = await snapshotFor(engine, task);
    const slot = await Slot.open(await engine.workspace(), snapshot, folder, scope);
    const { workspace } = slot;
    const root = path.join(workspace.top, path.relative(engine.top, engine.root));
    const { attemptsUsed, wave } = engine.run.stateOf(task.id);
    return {
      task,
      slot,
      tree: { top: workspace.top, root, workspace: async () => workspace },
      counters: { attemptsUsed, wave },
      protection: scope.protection,

      openedAt,
      remove: () => removeFolder(folder),
    };
  }

  /**
   * Merges a slot's work, and returns the event that ends its turn, if there is one. A conflict reopens the task. If its
   * checks had failed anyway, the task fails: another look in the run's tree would judge files that lack its work.
   */
  async endTurn(open: OpenSlot, outcome: TurnOutcome | 'interrupted' | undefined): Promise<TurnOutcome | undefined> {
    const { run } = this.#engine;
    const { task, counters } = open;
    const conflict = await this.#merge(open);
    if (!conflict) return outcome === 'interrupted' ? undefined : outcome;

    // Its work is set aside either way, and another call would only ask again.
    if (outcome !== 'interrupted' && outcome?.type === 'task-waiting' && outcome.for === 'question') return outcome;
    if (outcome === undefined) {
      return {
        type: 'task-failed',
        task: task.id,
        reason: 'conflict',
        message: `its checks failed, and its work was left out. ${conflict.problem}`,
      };
    }
    if (outcome !== 'interrupted' && outcome.type === 'task-failed') {
      return { ...outcome, message: `${outcome.message}. Its work was left out. ${conflict.problem}` };
    }
    for (const event of redoAfterConflicts(run, [{ task, ...conflict, ...counters }])) run.record(event);
    return undefined;
  }

  /** Returns the conflict, if there is one. The run's tree is then as it was. */
  async #merge(open: OpenSlot): Promise<Pick<Conflict, 'problem' | 'patch'> | undefined> {
    const engine = this.#engine;
    const { task, slot } = open;
    const note = (text: string): void => engine.run.record({ type: 'noted', task: task.id, note: text });
    const aside = path.join(engine.runFolder, UNDONE, String(Date.now()));
    const ref = await slot.keepCommits();
    if (ref)
      note(`${task.id} made commits in its own copy of the project. They are not on your branch, but at ${ref}.`);

    const declared = pathsOf(engine, task);
    const matters = ({ file, isIgnored }: Change): boolean =>
      !isIgnored || declared.some((pattern) => covers(pattern, file));
    const changeSet = await slot.changes();
    const outcome = await slot.mergeBack(changeSet, { matters, aside }, await this.#guardMainTree(open, aside));
    if ('conflicts' in outcome) return this.#setAside(task, changeSet, outcome.conflicts);

    engine.run.record({ type: 'work-received', task: task.id, merged: true, patch: '', leftBehind: [] });
    for (const { file } of changeSet.changes) this.#written.set(file, { task: task.id, at: engine.run.state.length });
    if (outcome.overwritten.length > 0) {
      const kept = path.relative(engine.root, aside);
      note(
        `${task.id} overwrote what was written beside it to ${listSome(outcome.overwritten)}. The other version is kept in ${kept}.`,
      );
    }
    return undefined;
  }

  /**
   * An agent can still reach the run's own tree by its absolute path. What a script may have done there is only reported.
   * Returns what has changed in that tree since the slot was made.
   */
  async #guardMainTree({ task, slot, protection, openedAt }: OpenSlot, aside: string): Promise<WorkspaceChanges> {
    const engine = this.#engine;
    const { run } = engine;
    const changeSet = await slot.mainChanges();
    const { forbidden } = await judgeChanges(changeSet, { protection });
    const unexplained = forbidden.filter(({ file }) => (this.#written.get(file)?.at ?? 0) <= openedAt);
    if (unexplained.length === 0) return changeSet;

    const ranBeside = ({ status, lastEventAt }: TaskState): boolean => status === 'running' || lastEventAt > openedAt;
    if (run.graph.tasks.some((other) => !involvesAgent(run, other) && ranBeside(run.stateOf(other.id)))) {
      const note = `Protected files were changed while scripts ran beside ${task.id}, and were taken for their work: ${listSome(unexplained.map(({ file }) => file))}.`;
      run.record({ type: 'noted', task: task.id, note });
    } else {
      const undone = await (await engine.workspace()).restore(changeSet, unexplained, aside);
      noteUndone(engine, task, 'changes to protected files in the project itself were undone', undone, aside);
    }
    for (const { file } of unexplained) this.#written.set(file, { at: run.state.length });
    return slot.mainChanges();
  }

  async #setAside(
    task: Task,
    changeSet: WorkspaceChanges,
    conflicts: string[],
  ): Promise<Pick<Conflict, 'problem' | 'patch'>> {
    const { run, redactor } = this.#engine;
    // A binary patch is compressed, which would hide a secret from the redactor.
    const { secrets } = await judgeChanges(changeSet, { redactor });
    const shown = changeSet.changes.filter(({ file, isIgnored }) => !isIgnored && !secrets.includes(file));
    const patch = (await patchOf(changeSet, shown, UNMERGED_PATCH_LIMIT)) ?? '';
    run.record({ type: 'work-received', task: task.id, merged: false, patch, leftBehind: [] });

    const others = new Set(conflicts.flatMap((file) => this.#written.get(file)?.task ?? []));
    return { problem: describeConflict(task, [...others], conflicts), patch };
  }

  close(): void {
    if (this.#folder) this.#remove(this.#folder);
  }

  /** Removes the slots of an earlier start that was killed. */
  #removeKilled(): void {
    const folder = tryRead(() => fs.readFileSync(this.#pointer, 'utf8'));
    if (folder !== undefined) this.#remove(folder);
  }

  #remove(folder: string): void {
    if (path.basename(folder).startsWith(PREFIX)) removeFolder(folder);
    fs.rmSync(this.#pointer, { force: true });
  }

  get #pointer(): string {
    return path.join(this.#engine.runFolder, POINTER);
  }

  /** Slots are outside the project, where its test runner and its searches do not find them. */
  #parent(): string {
    if (!this.#folder) {
      this.#folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), PREFIX)));
      replaceFile(this.#pointer, this.#folder);
    }
    return this.#folder;
  }
}

/** A tool may have left read-only folders. That costs disk space, and is no reason to stop the run. */
function removeFolder(folder: string): void {
  tryRead(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}
