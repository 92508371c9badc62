import fs from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import type { NewEvent, Trees } from '../core/journal/events.js';
import type { RunState } from '../core/journal/state.js';
import { JOURNALS } from '../core/run-names.js';
import { UserError } from '../support/errors.js';
import { replaceFile } from '../support/files.js';
import type { Redactor } from '../support/secrets/redactor.js';
import { listSome } from '../support/text.js';
import { mergeWork } from '../workspace/git/merge-trees.js';
import { commit } from '../workspace/git/objects.js';
import { leaksIn } from '../workspace/leaks.js';
import { Worktree } from '../workspace/worktree.js';
import type { Engine } from './engine.js';
import type { JobCheckout } from './job-checkout.js';
import { type BranchState, catchUp } from './plan/merge-new-commits.js';
import { absorb } from './plan/start-run.js';
import { type Source, wantedPaths } from './source.js';
import { positionOf } from './stores/checkpoint.js';
import { runSetup } from './task/hooks.js';

/** What the tree held at the last commit, and the ignored paths to take along. On disk, for the post step. */
interface Noted {
  found: Trees;
  wanted: string[];
}

/** Makes commits of the work of a run that is done in one job's checkout, so that it can be published or resumed. */
export class Solo {
  readonly #site: JobCheckout;
  readonly #oneAtATime = pLimit(1);

  constructor(site: JobCheckout) {
    this.#site = site;
  }

  /** Records where the run starts, lays the work so far over the checkout, and prepares the job. */
  async enter(engine: Engine, source: Source, branch: BranchState, resumes: boolean): Promise<void> {
    const { run } = engine;
    const before = run.state.head?.commit ?? source.commit;
    const worktree = await this.#worktree(source.project);
    const drift = await catchUp(this.#site.git, run, source, branch);
    if (resumes || run.state.head?.commit !== before) await worktree.restore(drift.snapshot);
    absorb(run, drift);
    await runSetup(engine, source.policy.setup);
    await worktree.markBaseline();
    this.#note({ found: (await worktree.take([])).snapshot, wanted: wantedPaths(run, run.graph.tasks, source) });
  }

  /** Commits what has changed since the last time, and has `record` put that in the journal whose state this is. */
  commit(
    state: RunState,
    message: string,
    redactor: Redactor,
    record: (event: NewEvent) => void,
    alsoWanted: string[] = [],
  ): Promise<void> {
    return this.#oneAtATime(async () => {
      const { git } = this.#site;
      const { source, head } = positionOf(state);
      const { found, wanted } = JSON.parse(fs.readFileSync(this.#file, 'utf8')) as Noted;
      const taken = await (await this.#worktree(source.project)).take([...wanted, ...alsoWanted], redactor);

      // What earlier steps changed in the checkout, such as a token written to .npmrc, is no task's work.
      const result = await mergeWork(git, { base: found, ours: head.snapshot, theirs: taken.snapshot }, () => false);
      const snapshot = 'merged' in result ? result.merged : taken.snapshot;
      const leaks = await leaksIn(git, head.snapshot, snapshot, redactor);
      if (leaks.length > 0) {
        throw new UserError(
          redactor.redact(
            `The run's work was not saved, because it puts a secret in ${listSome(leaks)}. Keep it out of those files, or have git ignore them.`,
          ),
        );
      }
      const made = { tree: snapshot.files, parents: [head.commit], message, at: Date.now() };
      record({
        type: 'head-moved',
        commit: snapshot.files === head.snapshot.files ? head.commit : await commit(git, made),
        snapshot,
      });
      this.#note({ found: taken.snapshot, wanted });
    });
  }

  get #file(): string {
    return path.join(this.#site.scratch, 'solo.json');
  }

  #note(noted: Noted): void {
    replaceFile(this.#file, JSON.stringify(noted));
  }

  #worktree(project: string): Promise<Worktree> {
    return Worktree.open(this.#site.git, path.join(this.#site.scratch, 'worktree'), path.posix.join(project, JOURNALS));
  }
}
