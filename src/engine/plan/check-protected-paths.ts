import path from 'node:path';
import type { Trees } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import { listSome } from '../../support/text.js';
import { takeBaseline } from '../../workspace/baseline.js';
import type { Git } from '../../workspace/git/git.js';
import { EMPTY_FOLDER, pathsChanged } from '../../workspace/git/objects.js';
import {
  exemptions,
  involvesAgent,
  ownPatterns,
  Protection,
  protectedPatterns,
} from '../../workspace/protected-paths.js';
import { positionOf } from '../stores/checkpoint.js';

/** The plan's own test of protected paths. A job where an agent ran cannot be trusted to have made it. */
export class Trespass {
  readonly #git: Git;
  readonly #run: Run;
  /** Patterns with the places that links in the source commit lead to, which takes a walk of its checkout. */
  readonly #followed = new Map<string, string[]>();

  constructor(git: Git, run: Run) {
    this.#git = git;
    this.#run = run;
  }

  /** What is wrong with a turn's change, if anything. A script may change these paths, but only in a job with no agent. */
  async of(
    task: Task,
    { before, after }: { before: Trees; after: Trees },
    isAgentsJob: boolean,
  ): Promise<string | undefined> {
    const run = this.#run;
    if (!isAgentsJob && !involvesAgent(run, task)) return undefined;
    const { project, policy } = positionOf(run.state).source;
    const patterns = [...protectedPatterns(run, project, policy.protect), ...ownPatterns(run, task, project)];
    const followed = this.#followed.get(patterns.join()) ?? takeBaseline(this.#git.top, patterns).patterns;
    this.#followed.set(patterns.join(), followed);

    const protection = new Protection(followed, exemptions(run, task, project));
    const changed = [...(await pathsChanged(this.#git, before, after))];
    const files = changed.filter((file) => path.posix.basename(file) !== EMPTY_FOLDER && protection.forbids(file));
    return files.length > 0
      ? `Its result changes protected files in a job where an agent ran: ${listSome(files)}.`
      : undefined;
  }
}
