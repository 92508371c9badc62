import fs from 'node:fs';
import path from 'node:path';
import type { NewEvent, Trees } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import type { RunState } from '../../core/journal/state.js';
import { commitMessage } from '../../report/commit-message.js';
import { UserError } from '../../support/errors.js';
import { replaceFile } from '../../support/files.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import { listSome } from '../../support/text.js';
import { markCheckWrites } from '../../workspace/authorship.js';
import { secretsBetween } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { changesBetween, commit, treeOf, withEntries } from '../../workspace/git/objects.js';
import { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import { emptySnapshot } from '../../workspace/snapshot.js';
import type { Engine } from '../engine.js';
import type { BranchState } from '../history/merge-new-commits.js';
import { mergeNewCommits } from '../history/merge-new-commits.js';
import type { JobCheckout } from '../job-checkout.js';
import { reopenForNewCommits } from '../plan/start-run.js';
import { runSetup } from '../setup/run-setup.js';
import type { Source } from '../source-commit.js';
import { declaredPaths } from '../source-commit.js';
import { outputsOf, publishedOutputsOf } from '../task/task-outputs.js';
import { forgetSnapshot, loadSnapshot, openWorkspace, saveSnapshot } from './saved-snapshots.js';
import type { TurnStore } from './turn-store.js';
import { failIfUnpublishable, noteOnCheckWrites, WorkWriter } from './work-writer.js';

/** What the post step needs to save the work of a main step that was killed. */
interface Progress {
  /** The working tree at the last commit, with whatever earlier steps had done to it. */
  trees: Trees;
  declared: string[];
  /** The outputs of the tasks whose turns get no commits of their own. */
  outputs: string[];
}

/** The names of the snapshots of the tree at the last commit, and after a join or the gate that has run since. */
const SNAPSHOT = 'committed';
const CHECKED = 'checked';

/** Makes commits of a run that is done in place in one job's checkout, so that it can be published or resumed. */
export class SingleJobStore {
  readonly #git: Git;
  readonly #folder: string;
  #prepared?: { writer: TreeWriter; work: WorkWriter };

  constructor({ git, scratch }: JobCheckout) {
    this.#git = git;
    this.#folder = path.join(scratch, 'single-job');
  }

  /** Records where the run starts, lays the work so far over the checkout, and runs the setup commands. */
  async prepare(engine: Engine, source: Source, branch: BranchState, resumes: boolean): Promise<void> {
    const { run } = engine;
    const before = run.state.head?.commit ?? source.commit;
    const writer = await TreeWriter.create(this.#git, this.#folder, await treeOf(this.#git, source.commit));
    const newCommits = await mergeNewCommits(this.#git, run, source, branch);
    if (resumes || run.state.head?.commit !== before) await writer.checkOut(newCommits.snapshot);
    reopenForNewCommits(run, newCommits);
    await runSetup(engine, { recipe: source.recipe });

    await writer.addEdits();
    const declared = declaredPaths(run, run.graph.tasks, source);
    const work = new WorkWriter(await engine.workspace(), writer, engine.redactor, this.#folder);
    await work.begin(run, declared);
    this.#prepared = { writer, work };
    this.#save({ trees: writer.trees, declared, outputs: outputsOf(engine, run.graph.tasks) }, work.before);
  }

  /** The store for the loop, which commits after each turn. It must have been prepared. */
  committingEachTurn(engine: Engine): TurnStore {
    if (!this.#prepared) throw new Error('The store has not been prepared.');
    const { run, redactor } = engine;
    const { writer, work } = this.#prepared;
    const { trees, declared } = this.#progress;
    this.#save({ trees, declared, outputs: [] }, work.before);
    let earlier: string[] = [];

    const beforeTurn: TurnStore['beforeTurn'] = async ({ task }) => {
      if (!task.loop && engine.turns.size === 0) await work.undoCheckEdits(declared);
      return { inputsAreUntouched: false };
    };

    const afterTurn: TurnStore['afterTurn'] = async ({ task }) => {
      const isAlone = engine.turns.size === 1;
      const outputs = publishedOutputsOf(engine, task);
      const keepsCheckEdits = task.loop !== undefined && run.stateOf(task.id).waitingFor === 'wave';
      const written = await work.write({ declared, outputs, earlier, keepsCheckEdits });
      const message = commitMessage(run.playbook, task, Date.now(), run.stateOf(task.id));
      run.record(await this.#commitTrees(run.state, written.trees, message, redactor, outputs));
      this.#save({ trees: written.trees, declared, outputs: [] }, work.before);
      await writer.showTracked((await engine.workspace()).form);
      // A checkout would undo the work of a script that is still running.
      if (written.needsCheckOut && isAlone) await writer.checkOut(written.trees);

      const { leftBehind } = written;
      if (leftBehind.length > 0)
        run.record({ type: 'work-received', task: task.id, merged: true, patch: '', leftBehind });
      const note = noteOnCheckWrites(run, written);
      if (note) run.record({ type: 'noted', note });
      earlier = failIfUnpublishable(run, task, outputsOf(engine, [task]), written, isAlone);
      return { hasChangedTree: true };
    };

    // What a project's hook writes goes into the next commit.
    const aroundChecks: TurnStore['aroundChecks'] = async (checks, kind) => {
      if (kind === 'hook') return void (await checks());
      await work.undoCheckEdits(declared);
      const workspace = await engine.workspace();
      const before = await workspace.snapshot({ declared });
      await checks().finally(async () => {
        const after = await workspace.snapshot({ declared });
        markCheckWrites({ before, after }, () => false);
        const undone = await work.undoCheckEdits(declared);
        saveSnapshot(this.#folder, CHECKED, { snapshot: undone ? await workspace.snapshot({ declared }) : after });
      });
    };
    return { beforeTurn, afterTurn, aroundChecks };
  }

  /** Commits what has changed since the last commit, in any process. `record` adds to the journal that `state` is folded from. */
  async commit(
    state: RunState,
    message: string,
    redactor: Redactor,
    record: (event: NewEvent) => void,
    alsoDeclared: string[] = [],
  ): Promise<void> {
    const progress = this.#progress;
    const before = loadSnapshot(this.#folder, SNAPSHOT)?.snapshot ?? emptySnapshot();
    const writer = await TreeWriter.reopen(this.#git, this.#folder, progress.trees);
    const workspace = await openWorkspace(this.#git.top, this.#folder, writer.indexFile);
    workspace.continueFrom(loadSnapshot(this.#folder, CHECKED)?.snapshot ?? before);
    const work = new WorkWriter(workspace, writer, redactor, this.#folder, before);
    const { trees } = await work.write({
      declared: [...progress.declared, ...alsoDeclared],
      outputs: progress.outputs,
    });
    record(await this.#commitTrees(state, trees, message, redactor));
    this.#save({ ...progress, trees }, work.before);
  }

  /** Makes a commit of what differs between the saved trees and `trees`. Returns the event that moves the run's head there. */
  async #commitTrees(
    state: RunState,
    trees: Trees,
    message: string,
    redactor: Redactor,
    outputs: string[] = [],
  ): Promise<NewEvent> {
    const git = this.#git;
    const { head } = positionOf(state);
    const snapshot = await withoutEarlierEdits(
      git,
      { base: this.#progress.trees, ours: head.snapshot, theirs: trees },
      outputs,
    );
    const secrets = await secretsBetween(git, head.snapshot, snapshot, redactor);
    if (secrets.length > 0) {
      const problem = `The run's work was not saved, because it puts a secret in ${listSome(secrets)}. Keep it out of those files, or have git ignore them.`;
      throw new UserError(redactor.redact(problem));
    }
    const made = { tree: snapshot.files, parents: [head.commit], message, at: Date.now() };
    const tip = snapshot.files === head.snapshot.files ? head.commit : await commit(git, made);
    return { type: 'head-moved', commit: tip, snapshot };
  }

  get #progress(): Progress {
    return JSON.parse(fs.readFileSync(this.#progressFile, 'utf8')) as Progress;
  }

  get #progressFile(): string {
    return path.join(this.#folder, 'progress.json');
  }

  #save(progress: Progress, snapshot: Snapshot): void {
    replaceFile(this.#progressFile, JSON.stringify(progress));
    saveSnapshot(this.#folder, SNAPSHOT, { snapshot });
    forgetSnapshot(this.#folder, CHECKED);
  }
}

/**
 * What earlier steps changed in the checkout, such as a token written to .npmrc, is no task's work. So only the change from
 * `base` to `theirs` is laid over `ours`. A file is taken whole if it is an output, or if the two edits cannot be told apart.
 */
async function withoutEarlierEdits(
  git: Git,
  sides: Record<'base' | 'ours' | 'theirs', Trees>,
  outputs: string[],
): Promise<Trees> {
  const earlierEdits = [...(await changesBetween(git, sides.base.files, sides.ours.files))];
  const merge = async (whole: string[]): ReturnType<typeof mergeWork> => {
    const entries = earlierEdits.flatMap(([file, { after }]) =>
      whole.includes(file) ? `${after.mode} ${after.id}\t${file}` : [],
    );
    const files = entries.length > 0 ? await withEntries(git, sides.base.files, entries) : sides.base.files;
    return mergeWork(git, { ...sides, base: { ...sides.base, files } }, () => false);
  };
  const first = await merge(outputs);
  const result = 'merged' in first ? first : await merge([...outputs, ...first.conflicts]);
  return 'merged' in result ? result.merged : sides.theirs;
}
