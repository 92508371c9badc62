import path from 'node:path';
import type { Run } from '../../core/run.js';
import type { Task } from '../../playbook/model.js';
import { covers } from '../../support/globs.js';
import type { Redactor } from '../../support/secrets/redactor.js';
import { listSome } from '../../support/text.js';
import { isMadeBy, markCheckWrites, workBetween } from '../../workspace/authorship.js';
import type { TreeWriter, WrittenTrees } from '../../workspace/git/tree-writer.js';
import { judgeChanges } from '../../workspace/judge-changes.js';
import { emptySnapshot, type Snapshot } from '../../workspace/snapshot.js';
import { describeUnpublishable, pathsToRemember, type Unpublishable } from '../../workspace/unpublishable.js';
import type { Workspace } from '../../workspace/workspace.js';
import { markAuthors } from './mark-authors.js';

export interface WorkRules {
  /** Paths and globs that travel even if they are ignored. Like all paths here, from the top of the repository. */
  declared: string[];
  /** Those that are published whoever wrote them. */
  outputs?: string[];
  /** What could not be published after an earlier turn, and may still be there. */
  earlier?: string[];
  /** Set if all that was written is a check's, as after a join or the gate. */
  isByChecks?: boolean;
  /** Leaves checks' edits in the working tree, for a loop that counts its waves in a file. */
  keepsCheckEdits?: boolean;
  isDiscarded?: boolean;
}

export interface WrittenWork extends WrittenTrees {
  unpublishable: Unpublishable[];
  /** The carried files that only checks wrote. */
  byChecks: string[];
  /** What checks wrote that git would have published. */
  unpublishedByChecks: string[];
  /** Whether a check's edit to a published file is still in the working tree, because the file is too large to restore. */
  needsCheckOut: boolean;
}

const MOST_NAMED = 20;
const NOTE_ON_CHECKS = 'What checks wrote to';
/** Checks run in every turn, and must not crowd out the report's other notes. */
const MOST_NOTES_ON_CHECKS = 2;

/** Turns the work in a job's checkout into git trees, piece by piece, and leaves out what `setup` and checks wrote. */
export class WorkWriter {
  /** The tree before the changes that have yet to be written. */
  before: Snapshot;
  readonly #workspace: Workspace;
  readonly #writer: TreeWriter;
  readonly #redactor: Redactor;
  /** Takes the versions of files that checks wrote, when they are undone. */
  readonly #aside: string;
  /** The files that have been reported as left behind. */
  readonly #named = new Set<string>();

  constructor(workspace: Workspace, writer: TreeWriter, redactor: Redactor, folder: string, before = emptySnapshot()) {
    this.#workspace = workspace;
    this.#writer = writer;
    this.#redactor = redactor;
    this.#aside = path.join(folder, 'by-checks');
    this.before = before;
  }

  /** Called before a piece of work. What has come into the tree since the last piece is not its doing. */
  async begin(run: Run, declared: string[]): Promise<void> {
    const { form } = this.#workspace;
    await this.#writer.showTracked(form);
    const snapshot = await this.#workspace.snapshot({ declared });
    const { carried } = await this.#writer.paths();
    markAuthors(run, snapshot, { form, carried, previous: this.before, named: this.#named });
    this.before = snapshot;
  }

  /** Undoes the edits that `keepsCheckEdits` has left, which only their own loop may see. False if there are none. */
  async undoCheckEdits(declared: string[]): Promise<boolean> {
    const workspace = this.#workspace;
    if (!workspace.hasCheckEdits) return false;
    await workspace.undoCheckEdits(await workspace.snapshot({ declared }), this.#aside);
    return true;
  }

  async write(rules: WorkRules): Promise<WrittenWork> {
    const { declared, outputs = [], earlier = [], isByChecks, isDiscarded } = rules;
    const [workspace, before] = [this.#workspace, this.before];
    const checked = await workspace.snapshot({ declared });
    if (isByChecks) markCheckWrites({ before, after: checked }, () => false);
    const byChecks = workspace.diff(before, checked).changes.filter(({ file }) => checked.authors?.get(file)?.check);
    const undone = await workspace.undoCheckEdits(checked, this.#aside);
    const after = undone.length > 0 ? await workspace.snapshot({ declared }) : checked;

    const changeSet = workspace.diff(before, after);
    const work = { ...changeSet, changes: workBetween(changeSet) };
    const { unpublishable } = await judgeChanges(work, { earlierUnpublishable: earlier });
    const options = { outputs, unpublishable, isDiscarded, redactor: this.#redactor };
    const written = await this.#writer.write(changeSet, declared, options);
    const needsCheckOut = workspace.hasCheckEdits;
    this.before = after;

    if (rules.keepsCheckEdits && undone.length > 0) {
      const undoing = workspace.diff(checked, after);
      await workspace.restore(undoing, undoing.changes, this.#aside);
    }
    // The next job tells these from a check's files by their being named, so none may be left out of the list.
    const ofSetup = written.carried.filter(
      (file) => isMadeBy('setup', after, file) && after.files.get(file)?.isIgnored === false,
    );
    return {
      ...written,
      unpublishable,
      leftBehind: isByChecks ? [] : [...this.#unnamed(ofSetup), ...some(this.#unnamed(written.leftBehind))],
      byChecks: written.carried.filter((file) => after.authors?.get(file)?.check),
      unpublishedByChecks: byChecks.flatMap(({ file, isIgnored }) => (isIgnored ? [] : file)),
      needsCheckOut,
    };
  }

  #unnamed(files: string[]): string[] {
    const unnamed = files.map((file) => this.#redactor.redact(file)).filter((file) => !this.#named.has(file));
    for (const file of unnamed) this.#named.add(file);
    return unnamed;
  }
}

function some(files: string[]): string[] {
  return files.length > MOST_NAMED ? [...files.slice(0, MOST_NAMED), `(${files.length - MOST_NAMED} more)`] : files;
}

/** The note on what checks wrote that git would have published. Undefined if earlier notes have said enough. */
export function noteOnCheckWrites(run: Run, { unpublishedByChecks }: WrittenWork): string | undefined {
  const earlier = run.state.notes.filter((note) => note.startsWith(NOTE_ON_CHECKS));
  const files = unpublishedByChecks.filter((file) => !earlier.some((note) => note.split(/,? /).includes(file))).sort();
  if (files.length === 0 || earlier.length >= MOST_NOTES_ON_CHECKS) return undefined;
  return `${NOTE_ON_CHECKS} ${listSome(files)} is not published. To publish a file, list it under outputs.`;
}

/**
 * Fails a task that would otherwise go on with work that the branch cannot hold. An agent has had its feedback by now, so
 * this is about scripts and hooks. They may use a repository or a submodule as a work folder, unless an output is in it.
 * Returns the paths to look at again after the next turn.
 */
export function failIfUnpublishable(
  run: Run,
  task: Task,
  outputs: string[],
  { unpublishable, repositories }: WrittenWork,
  isSoleWriter = true,
): string[] {
  const { status, waitingFor } = run.stateOf(task.id);
  if (waitingFor === 'wave') return pathsToRemember(unpublishable);

  const holdsOutput = (folder: string): boolean => outputs.some((output) => covers(folder, output));
  const isWrong = ({ cause, files }: Unpublishable): boolean =>
    (isSoleWriter && (cause === 'size' || cause === 'submodule-commit')) ||
    files.some((file) => outputs.some((output) => covers(output, file)));
  const wrong = unpublishable.filter(isWrong);
  for (const folder of repositories.filter((each) => holdsOutput(each) && !wrong.some(({ path }) => path === each)))
    wrong.push({ cause: 'repository', path: folder, files: [] });

  const message = describeUnpublishable(wrong);
  const goesOn = status === 'passed' || waitingFor === 'review' || waitingFor === 'children';
  if (message && goesOn) run.record({ type: 'task-failed', task: task.id, reason: 'checks', message });
  return isSoleWriter ? [] : pathsToRemember(unpublishable.filter((each) => !wrong.includes(each)));
}
