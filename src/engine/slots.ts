import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Conflict } from '../core/schedule/conflicts.js';
import { describeConflict, describeOverwrite, redoAfterConflicts } from '../core/schedule/conflicts.js';
import type { Task } from '../playbook/model.js';
import { replaceFile, tryRead } from '../support/files.js';
import { judgeChanges } from '../workspace/judge-changes.js';
import { patchOf } from '../workspace/patch.js';
import type { Slot } from '../workspace/slot.js';
import type { Engine, Tree } from './engine.js';
import { snapshotFor } from './task/watch-changes.js';

export interface OpenSlot {
  task: Task;
  slot: Slot;
  tree: Tree;
  /** The task's counters from before its turn, which a conflict gives back. */
  counters: Pick<Conflict, 'attemptsUsed' | 'wave'>;
  remove(): void;
}

/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4_000_000;
/** In the run's folder. It names the folder of the slots, so that the next start can remove what a kill has left. */
const POINTER = 'slots';
const PREFIX = 'baton-slots-';

/** Gives agents that run side by side a tree each, and merges their work into the run's tree. */
export class Slots {
  readonly #engine: Engine;
  /** For each file, the last task whose slot changed it. */
  readonly #changedBy = new Map<string, string>();
  #folder?: string;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.close();
  }

  async open(task: Task): Promise<OpenSlot> {
    const engine = this.#engine;
    const { Slot } = await import('../workspace/slot.js');
    const folder = fs.mkdtempSync(path.join(this.#parent(), 'slot-'));
    const { declared, protection } = (await snapshotFor(engine, task)).scope;
    const slot = await Slot.open(await engine.workspace(), folder, { declared, protection });
    const { workspace } = slot;
    const root = path.join(workspace.top, path.relative(engine.top, engine.root));
    const { attemptsUsed, wave } = engine.run.stateOf(task.id);
    return {
      task,
      slot,
      tree: { top: workspace.top, root, workspace: async () => workspace },
      counters: { attemptsUsed, wave },
      remove: () => removeFolder(folder),
    };
  }

  /** Returns false on a conflict, which reopens the task and leaves the run's tree as it was. */
  async merge({ task, slot, counters }: OpenSlot): Promise<boolean> {
    const { run, redactor } = this.#engine;
    const changeSet = await slot.changes();
    const outcome = await slot.mergeBack(changeSet);
    const received = { type: 'work-received', task: task.id } as const;

    if ('overwritten' in outcome) {
      for (const { file } of changeSet.changes) this.#changedBy.set(file, task.id);
      run.record({ ...received, leftBehind: [], merged: true, patch: '' });
      if (outcome.overwritten.length > 0)
        run.record({ type: 'noted', task: task.id, note: describeOverwrite(task, outcome.overwritten) });
      return true;
    }

    // A binary patch is compressed, which would hide a secret from the redactor.
    const { secrets } = await judgeChanges(changeSet, { redactor });
    const shown = changeSet.changes.filter(({ file, isIgnored }) => !isIgnored && !secrets.includes(file));
    const patch = (await patchOf(changeSet, shown, UNMERGED_PATCH_LIMIT)) ?? '';
    const others = new Set(outcome.conflicts.flatMap((file) => this.#changedBy.get(file) ?? []));
    const problem = describeConflict(task, [...others], outcome.conflicts);
    run.record({ ...received, leftBehind: [], merged: false, patch });
    for (const event of redoAfterConflicts(run, [{ task, problem, patch, ...counters }])) run.record(event);
    return false;
  }

  /** Removes the slots of this start, or of one that was killed. */
  close(): void {
    const pointer = path.join(this.#engine.runFolder, POINTER);
    const folder = this.#folder ?? tryRead(() => fs.readFileSync(pointer, 'utf8'));
    if (folder === undefined) return;
    if (path.basename(folder).startsWith(PREFIX)) removeFolder(folder);
    fs.rmSync(pointer, { force: true });
  }

  /** Slots are outside the project, where its test runner and its searches do not find them. */
  #parent(): string {
    this.#folder ??= fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), PREFIX)));
    replaceFile(path.join(this.#engine.runFolder, POINTER), this.#folder);
    return this.#folder;
  }
}

/** A tool may have left read-only folders. That costs disk space, and is no reason to stop the run. */
function removeFolder(folder: string): void {
  tryRead(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}
