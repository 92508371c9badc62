import type { Trees } from '../../core/journal/events.js';
import { positionOf } from '../../core/journal/position.js';
import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import { diffTrees } from '../../workspace/git/diff-trees.js';
import type { Git } from '../../workspace/git/git.js';
import { LINK_MODE, readIndex } from '../../workspace/git/index-entries.js';
import { judgeChanges } from '../../workspace/judge-changes.js';
import { protectionRules } from '../../workspace/protected-patterns.js';
import { Protection } from '../../workspace/protection.js';

/** The plan's own test of protected paths. A job in which an agent ran cannot be trusted to have made that test. */
export class ProtectedPathCheck {
  readonly #git: Git;
  readonly #run: Run;
  #links?: Promise<string[]>;

  constructor(git: Git, run: Run) {
    this.#git = git;
    this.#run = run;
  }

  /** What is wrong with a turn's changes, if anything. */
  async problemWith(task: Task, before: Trees, after: Trees): Promise<string | undefined> {
    const git = this.#git;
    const { project, policy } = positionOf(this.#run.state).source;
    const changeSet = await diffTrees(git, before, after);
    if (changeSet.changes.length === 0) return undefined;

    // The plan has the source commit checked out, so these are the links that no agent made.
    this.#links ??= readIndex(git).then((entries) =>
      [...entries].flatMap(([file, { mode }]) => (mode === LINK_MODE ? file : [])),
    );
    const protection = new Protection(git.top, protectionRules(this.#run, task, project, policy.protect)).following(
      await this.#links,
    );
    const { forbidden } = await judgeChanges(changeSet, { protection });
    if (forbidden.length === 0) return undefined;
    return `Its result changes protected files in a job where an agent ran: ${listSome(forbidden.map(({ file }) => file))}.`;
  }
}
