import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import type { Run } from '../../core/run.js';
import { findStoredRun, readStoredRun, runOf, type StoredRun } from '../../features/history/local-runs.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { locatePlaybook } from './locate-playbook.js';
import type { CommonOptions } from './options.js';

/** The run that `--journal` names, or else the latest local run. */
export async function readRun(options: CommonOptions): Promise<{ run: Run; events: JournalEvent[] }> {
  if (options.journal === undefined) return readStoredRun(await findLatestRun(options));
  const events = (await import('../../engine/stores/downloaded-journal.js')).readDownloaded(options.journal);
  return { run: runOf({ root: findProjectRoot(path.resolve(options.dir)) }, events), events };
}

export function findLatestRun(options: CommonOptions): Promise<StoredRun> {
  if (options.playbook === undefined && options.spec === undefined)
    return findStoredRun(findProjectRoot(path.resolve(options.dir)));
  const { root, name } = locatePlaybook(options);
  return findStoredRun(root, name);
}
