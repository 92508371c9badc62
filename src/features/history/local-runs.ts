import fs from 'node:fs';
import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { JOURNAL_FILE } from '../../core/journal/format.js';
import { Run } from '../../core/run.js';
import { JOURNALS, nameSlug, runName } from '../../core/run-names.js';
import { IsolatedRunStore, isolatedRunsFolder } from '../../engine/stores/isolated-run.js';
import { openJournal, readJournal } from '../../engine/stores/journal-file.js';
import { lockHolder, withLock } from '../../engine/stores/run-lock.js';
import { readLocalPolicy } from '../../policy/read-local.js';
import { UserError } from '../../support/errors.js';
import { findCheckout } from '../../workspace/git/checkout.js';
import { compile } from '../compile.js';

/** A run that has been started on this machine. */
export interface StoredRun {
  root: string;
  folder: string;
  isolated: boolean;
}

/**
 * The latest run of a playbook, or of any: in place or isolated, under any key. Of a playbook's isolated runs, that of the
 * branch which is checked out comes first, since `baton run` goes on with that one.
 */
export async function findStoredRun(root: string, playbook?: string): Promise<StoredRun> {
  const checkout = await findCheckout(root);
  const places = [
    ...foldersOf(path.join(root, JOURNALS), playbook && runName({ name: playbook })).map((folder) => ({
      root,
      folder,
      isolated: false,
    })),
    ...(checkout ? foldersOf(await isolatedRunsFolder(checkout.git), playbook && nameSlug(playbook)) : []).map(
      (folder) => ({
        root,
        folder,
        isolated: true,
      }),
    ),
  ];
  const changedAt = ({ folder }: StoredRun): number => fs.statSync(path.join(folder, JOURNAL_FILE)).mtimeMs;
  let ofOtherBranch: { stored: StoredRun; name: string } | undefined;
  for (const stored of places.sort((a, b) => changedAt(b) - changedAt(a))) {
    const { request, source } = fold(eventsOf(stored));
    if (!request || request.playbook !== (ofOtherBranch?.name ?? playbook ?? request.playbook)) continue;
    if (stored.isolated ? source?.project !== checkout?.project : ofOtherBranch) continue;
    if (!stored.isolated || source?.base === checkout?.base) return stored;
    ofOtherBranch ??= { stored, name: request.playbook };
  }
  if (ofOtherBranch) return ofOtherBranch.stored;
  if (playbook === undefined) throw new UserError(`Nothing has been run in ${root} yet. Start with: baton run`);
  throw new UserError(`The playbook ${playbook} has not been run here yet. Start it with: baton run ${playbook}`);
}

/** The run as it stands. One that has no ending, and no process, was killed. */
export function readStoredRun(stored: StoredRun): { run: Run; events: JournalEvent[] } {
  const isLive = lockHolder(stored.folder) !== undefined;
  const events = eventsOf(stored);
  const run = runOf(stored, events);
  if (!run.state.ending && !isLive)
    run.record({ type: 'run-ended', status: 'cancelled', reason: 'It was killed. Run again to resume.' });
  return { run, events };
}

/** Adds to the journal of a run that is not running. `change` records its events on the run. */
export function amendStoredRun(stored: StoredRun, change: (run: Run) => void): Promise<Run> {
  return withLock(stored.folder, async () => {
    const run = runOf(stored, eventsOf(stored));
    const added: JournalEvent[] = [];
    run.listen((event) => added.push(event));
    change(run);

    if (stored.isolated) {
      await new IsolatedRunStore(stored.folder).append(added);
    } else {
      const journal = openJournal(path.join(stored.folder, JOURNAL_FILE));
      for (const event of added) journal.append(event);
      journal.close();
    }
    return run;
  });
}

export function runOf({ root }: Pick<StoredRun, 'root'>, events: JournalEvent[]): Run {
  const request = events.findLast((event) => event.type === 'run-started') ?? { playbook: 'default', vars: {} };
  const { policy } = events.findLast((event) => event.type === 'source-set') ?? readLocalPolicy(root);
  return new Run(compile(root, request, policy, 'preview').playbook, events);
}

/** The journal that the last `--fresh` put aside. */
export function previousJournal({ folder }: StoredRun): string {
  const name = fs
    .readdirSync(folder)
    .filter((each) => /^journal\.\d+\.jsonl$/.test(each))
    .sort()
    .at(-1);
  if (name) return path.join(folder, name);
  throw new UserError('There is no earlier run to compare with. Name a journal, or start another run with --fresh.');
}

function eventsOf({ folder }: StoredRun): JournalEvent[] {
  return readJournal(path.join(folder, JOURNAL_FILE));
}

function foldersOf(parent: string, name?: string): string[] {
  return (fs.existsSync(parent) ? fs.readdirSync(parent) : [])
    .filter((each) => name === undefined || each === name || each.startsWith(`${name}--`))
    .map((each) => path.join(parent, each))
    .filter((folder) => fs.existsSync(path.join(folder, JOURNAL_FILE)));
}
