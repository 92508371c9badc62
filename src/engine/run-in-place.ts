import fs from 'node:fs';
import path from 'node:path';
import type { Ending } from '../core/journal/events.js';
import { fold } from '../core/journal/fold.js';
import { JOURNAL_FILE } from '../core/journal/format.js';
import { refuseSecretVars } from '../core/journal/redact.js';
import { Run } from '../core/run.js';
import { runFolder } from '../core/run-names.js';
import { RunQueue } from '../core/schedule/run-queue.js';
import { CANCELLED, start, withRememberedVars } from '../core/start-and-resume.js';
import { UserError } from '../support/errors.js';
import { topOf } from '../support/files.js';
import { noteInputs, probeFolder } from './edited-inputs.js';
import type { Engine } from './engine.js';
import { beforeEnd } from './features.js';
import { describeDisplaced, restoreHidden } from './gate/hidden-files.js';
import { gateTreeInPlace } from './gate/hide-in-place.js';
import { noteInterruptedWrites } from './gate/note-interrupted-writes.js';
import { warnOfUngatedFiles } from './gate/warn-of-ungated-files.js';
import type { LocalRunOptions, Observer } from './local-run-options.js';
import { runLoop } from './loop.js';
import { redactorFor, withEngine } from './open-engine.js';
import { requireAgents } from './require-agents.js';
import { folderResult } from './stores/folder-result.js';
import { ignoreJournals } from './stores/ignore-journals.js';
import { archiveJournal, openJournal, readJournal } from './stores/journal-file.js';
import { withLock } from './stores/run-lock.js';
import { clearSnapshots } from './stores/saved-snapshots.js';
import type { TurnStore } from './stores/turn-store.js';
import { NO_STORE } from './stores/turn-store.js';
import { digestTree } from './tree-digest.js';
import { warnOfMissingLfs } from './warn-of-missing-lfs.js';

export interface InPlaceHooks {
  /** Called with the journal open, before the start. It may return a store for the turns' work. */
  prepare?(engine: Engine): Promise<TurnStore | undefined>;
}

export function journalInPlace({
  root,
  request,
  features,
}: Pick<LocalRunOptions, 'root' | 'request' | 'features'>): string {
  return path.join(root, runFolder(features.identify(root, request)), JOURNAL_FILE);
}

/** Runs or resumes a playbook in the project's own folder. */
export async function runInPlace(options: LocalRunOptions, { prepare }: InPlaceHooks = {}): Promise<Run> {
  const { root, policy, features, fresh, observer, host } = options;
  refuseSecretVars(options.request.vars, redactorFor(host));
  const file = journalInPlace(options);
  const folder = path.dirname(file);

  ignoreJournals(root);
  return withLock(folder, async () => {
    const displaced = restoreHidden(topOf(root), folder, 'newer');
    if (displaced.files.length > 0) observer.warn(describeDisplaced(root, displaced));
    const request = {
      ...withRememberedVars(options.request, fresh ? undefined : fold(readJournal(file))),
      budget: policy.budget,
    };
    const { playbook, warnings } = features.compile(root, request, policy);
    observer.diagnostics(warnings);
    if (fresh) startOver(folder);

    const journal = openJournal(file);
    try {
      const run = new Run(playbook, journal.events);
      const probe = await probeFolder(run, root, journal.events.at(-1)?.at ?? 0);
      run.listen(journal.append);
      run.listen((event) => observer.event(run, event));
      await withEngine({ ...host, run, policy, features }, async (engine) => {
        await noteInterruptedWrites(engine);
        const store = (await prepare?.(engine)) ?? NO_STORE;
        start(run, request, probe);
        for (const note of engine.prepared.notes) run.record({ type: 'noted', note });
        const ending = await runToEnd(engine, store, options.workers ?? playbook.run.workers ?? 1, observer);
        const git = store === NO_STORE ? undefined : (await engine.workspace()).form.git;
        if (git) await warnOfUngatedFiles(git, run, ending);
        await beforeEnd(features, { run, policy, ending, files: folderResult(root) });
        noteInputs(run, root);
        run.record({ type: 'run-ended', ...ending, tree: await digestTree(engine.top) });
      });
      clearSnapshots(folder);
      return run;
    } finally {
      journal.close();
    }
  });
}

async function runToEnd(engine: Engine, store: TurnStore, workers: number, observer: Observer): Promise<Ending> {
  const queue = new RunQueue(engine.run, workers);
  try {
    const warn = (message: string): void => observer.warn(message);
    requireAgents(engine, { warn });
    await warnOfMissingLfs(engine.top, warn);
    await runLoop(engine, { queue, store, workers, gateTree: () => gateTreeInPlace(engine) });
    return queue.ending ?? CANCELLED;
  } catch (error) {
    if (engine.signal.aborted) return CANCELLED;
    if (error instanceof UserError) return { status: 'failed', reason: error.message, misconfigured: true };
    throw error;
  }
}

function startOver(folder: string): void {
  archiveJournal(path.join(folder, JOURNAL_FILE));
  // An old manifest or marker in a task's folder would steer the new run.
  fs.rmSync(path.join(folder, 'tasks'), { recursive: true, force: true });
  clearSnapshots(folder, true);
}
