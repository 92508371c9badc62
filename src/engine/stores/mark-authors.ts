import type { Run } from '../../core/run.js';
import { isInJournals } from '../../core/run-names.js';
import { ignoredWritesOf } from '../../core/schedule/ignored-writes.js';
import { isMadeBy, mark } from '../../workspace/authorship.js';
import type { WorkspaceForm } from '../../workspace/forms.js';
import type { Snapshot } from '../../workspace/snapshot.js';
import { ancestorsOf } from '../../workspace/walk.js';

interface Known {
  form: WorkspaceForm;
  carried: Set<string>;
  /** The tree as the last turn left it. */
  previous: Snapshot;
  /** The files that the job has named as left behind, which its journal does not hold. */
  named: Set<string>;
}

/** Marks the untracked files that no task of this job has written, so that they are not taken for the next task's work. */
export function markAuthors(run: Run, snapshot: Snapshot, { form, carried, previous, named }: Known): void {
  const unignoredCarried: string[] = [];
  for (const [file, { isIgnored }] of snapshot.files) {
    if (form.isTracked(file) || isInJournals(file) || isMadeBy('setup', snapshot, file)) continue;
    if (carried.has(file)) {
      if (!isIgnored) unignoredCarried.push(file);
    } else if (!previous.files.has(file) && !ancestorsOf(file).some((folder) => form.submoduleCommit(folder))) {
      mark(snapshot, file, { madeBy: 'setup' });
    }
  }
  if (unignoredCarried.length === 0) return;

  // Such a file is a check's, unless it is one of setup's that a task edited, which is always named as left behind. Or an
  // agent wrote it under an ignore rule that a person or a parallel task has since removed.
  const received = [...run.state.tasks.values()].flatMap(({ work }) => work);
  const leftBehind = new Set([...named, ...received.flatMap((each) => each.leftBehind)]);
  const byAgents = new Set(ignoredWritesOf(run, ['created']).map(({ path }) => path));
  for (const file of unignoredCarried) {
    if (leftBehind.has(file)) mark(snapshot, file, { madeBy: 'setup' });
    else if (![file, ...ancestorsOf(file)].some((each) => byAgents.has(each))) mark(snapshot, file, { check: {} });
  }
}
