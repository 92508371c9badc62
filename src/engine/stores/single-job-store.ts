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
import { secretsBetween } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { mergeWork } from '../../workspace/git/merge-trees.js';
import { commit, treeOf } from '../../workspace/git/objects.js';
import { TreeWriter } from '../../workspace/git/tree-writer.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import { emptySnapshot } from '../../workspace/snapshot.js';
import type { Engine } from '../engine.js';
import type { JobCheckout } from '../job-checkout.js';
import type { BranchState } from '../plan/rebase-on-new-commits.js';
import { mergeNewCommits } from '../plan/rebase-on-new-commits.js';
import { reopenForNewCommits } from '../plan/start-run.js';
import type { Source } from '../source-commit.js';
import { declaredPaths } from '../source-commit.js';
import { runSetup } from '../task/hooks-and-setup.js';
import { loadSnapshot, openWorkspace, saveSnapshot } from './saved-snapshots.js';
import type { TurnStore } from './turn-store.js';
import { NO_STORE } from './turn-store.js';

/** What the post step needs to save the work of a main step that was killed. */
interface Progress {
  /** The working tree at the last commit, with whatever earlier steps had done to it. */
  trees: Trees;
  declared: string[];
}

const SNAPSHOT = 'committed';

/** Makes commits of a run that is done in place in one job's checkout, so that it can be published or resumed. */
export class SingleJobStore {
  readonly #git: Git;
  readonly #folder: string;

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
    await runSetup(engine, source.policy.setup);

    await writer.addEdits();
    const declared = declaredPaths(run, run.graph.tasks, source);
    const workspace = await openWorkspace(this.#git.top, this.#folder, writer.indexFile);
    this.#save({ trees: writer.trees, declared }, await workspace.snapshot({ declared }));
  }

  /** The store for the loop, which commits after each turn. */
  committingEachTurn({ run, redactor }: Engine): TurnStore {
    const afterTurn: TurnStore['afterTurn'] = async ({ task }) => {
      await this.commit(run.state, commitMessage(run.playbook, task, Date.now()), redactor, (event) =>
        run.record(event),
      );
      return { hasChangedTree: true };
    };
    return { ...NO_STORE, afterTurn };
  }

  /** Commits what has changed since the last commit. `record` adds to the journal that `state` is folded from. */
  async commit(
    state: RunState,
    message: string,
    redactor: Redactor,
    record: (event: NewEvent) => void,
    alsoDeclared: string[] = [],
  ): Promise<void> {
    const git = this.#git;
    const { head } = positionOf(state);
    const progress = JSON.parse(fs.readFileSync(this.#progressFile, 'utf8')) as Progress;
    const declared = [...progress.declared, ...alsoDeclared];
    const before = loadSnapshot(this.#folder, SNAPSHOT)?.snapshot ?? emptySnapshot();
    const writer = await TreeWriter.reopen(git, this.#folder, progress.trees);
    const workspace = await openWorkspace(git.top, this.#folder, writer.indexFile);
    const changeSet = workspace.diff(before, await workspace.snapshot({ declared }, before));

    const { trees } = await writer.write(changeSet, declared, redactor);

    // What earlier steps changed in the checkout, such as a token written to .npmrc, is no task's work.
    const result = await mergeWork(git, { base: progress.trees, ours: head.snapshot, theirs: trees }, () => false);
    const snapshot = 'merged' in result ? result.merged : trees;
    const secrets = await secretsBetween(git, head.snapshot, snapshot, redactor);
    if (secrets.length > 0) {
      const problem = `The run's work was not saved, because it puts a secret in ${listSome(secrets)}. Keep it out of those files, or have git ignore them.`;
      throw new UserError(redactor.redact(problem));
    }
    const made = { tree: snapshot.files, parents: [head.commit], message, at: Date.now() };
    record({
      type: 'head-moved',
      commit: snapshot.files === head.snapshot.files ? head.commit : await commit(git, made),
      snapshot,
    });
    this.#save({ ...progress, trees }, changeSet.after);
  }

  get #progressFile(): string {
    return path.join(this.#folder, 'progress.json');
  }

  #save(progress: Progress, snapshot: Snapshot): void {
    replaceFile(this.#progressFile, JSON.stringify(progress));
    saveSnapshot(this.#folder, SNAPSHOT, { snapshot });
  }
}
