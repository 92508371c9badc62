import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { JournalEvent } from '../../core/journal/events.js';
import { fold } from '../../core/journal/fold.js';
import { JOURNAL_FILE, parseJournal } from '../../core/journal/format.js';
import type { RunPosition } from '../../core/journal/position.js';
import { positionOf, resultOf } from '../../core/journal/position.js';
import type { RunState } from '../../core/journal/state.js';
import { messageOf, UserError } from '../../support/errors.js';
import { withFolder } from '../../support/files.js';
import { slug } from '../../support/text.js';
import { bundlePrerequisites, readBundle, writeBundle } from '../../workspace/git/bundle.js';
import type { Git } from '../../workspace/git/git.js';
import { exportLfsObjects, importLfsObjects, type Revisions } from '../../workspace/git/lfs-transfer.js';
import { commit } from '../../workspace/git/objects.js';
import type { JobCheckout } from '../job-checkout.js';
import { requireCommit } from '../source-commit.js';
import { type ArtifactStore, BadArtifact, formatHandle, type Handle } from './artifacts.js';
import { writeJournal } from './journal-file.js';

/** A checkpoint is the whole journal, a bundle of all the work on top of the source commit, and its LFS objects. */

export const BUNDLE_FILE = 'work.bundle';

/** The commit that holds the carried files. It has a fixed date, so every job computes the same id. */
export function carriedCommit(git: Git, head: RunPosition['head']): Promise<string> {
  return commit(git, {
    tree: head.snapshot.carried,
    parents: [head.commit],
    message: 'Ignored files that travel between jobs',
  });
}

/** The commits that a run has made. */
export function workOf(state: RunState): Revisions {
  return { tips: [resultOf(state)], known: [positionOf(state).source.commit, ...state.anchors] };
}

export interface Checkpoint {
  handle: Handle;
  events: JournalEvent[];
}

export interface Saved extends Checkpoint {
  /** The artifact's name. */
  name: string;
  /** How many LFS objects the artifact holds. */
  lfsObjects?: number;
}

/** The journal is deleted or damaged, so asking again would not help. */
export class LostJournal extends UserError {}

/** `extras` are more files for the artifact, by name. */
export function saveCheckpoint(
  { git, store, scratch }: JobCheckout,
  events: JournalEvent[],
  state: RunState,
  extras: Record<string, string> = {},
): Promise<Saved> {
  return withFolder(scratch, async (folder) => {
    const { source, head } = positionOf(state);
    const tips = { work: resultOf(state), carried: await carriedCommit(git, head) };
    await writeBundle(git, path.join(folder, BUNDLE_FILE), tips, [source.commit, ...state.anchors]);
    const lfsObjects = await exportLfsObjects(git, folder, workOf(state));
    for (const [name, text] of Object.entries(extras)) fs.writeFileSync(path.join(folder, name), text);
    return { ...(await uploadJournal(store, folder, events, state.ending === undefined)), lfsObjects };
  });
}

/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
export async function uploadJournal(
  store: ArtifactStore,
  folder: string,
  events: JournalEvent[],
  isShortLived = false,
): Promise<Saved> {
  writeJournal(path.join(folder, JOURNAL_FILE), events);
  const playbook = slug(events.find((event) => event.type === 'run-started')?.playbook ?? '', 30);
  const round = events.findLast((event) => event.type === 'round-opened')?.round ?? 0;
  const name = `baton-journal-${playbook}-${round}-${randomBytes(4).toString('hex')}`;
  const { name: given = name, ...handle } = await store.upload(name, folder, isShortLived);
  return { handle, events, name: given };
}

/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
export function openCheckpoint({ git, store, scratch }: JobCheckout, handle: Handle): Promise<Checkpoint> {
  return withFolder(scratch, async (folder) => {
    const events = await downloadJournal(store, handle, folder);
    const state = fold(events);
    const { commit: source } = positionOf(state).source;
    const bundle = path.join(folder, BUNDLE_FILE);
    for (const needed of new Set([source, ...state.anchors, ...bundlePrerequisites(bundle)])) {
      await requireCommit(git, needed).catch((error) => {
        // A force push can take away what the work stands on. Any other error may be temporary.
        throw /not our ref|couldn't find remote ref/i.test(messageOf(error))
          ? new LostJournal(messageOf(error))
          : error;
      });
    }
    await readBundle(git, bundle);
    await importLfsObjects(git, folder);
    return { handle, events };
  });
}

export async function downloadJournal(store: ArtifactStore, handle: Handle, folder: string): Promise<JournalEvent[]> {
  const name = `The journal ${formatHandle(handle)}`;
  try {
    await store.download(handle, folder, Number.POSITIVE_INFINITY);
    if (!fs.existsSync(path.join(folder, JOURNAL_FILE))) throw new BadArtifact('it is some other artifact');
  } catch (error) {
    if (!(error instanceof BadArtifact)) throw error;
    throw new LostJournal(
      `${name} cannot be read: ${error.message}. Nothing was run again. Start a new run, which recovers the work on the branch.`,
    );
  }
  return parseJournal(fs.readFileSync(path.join(folder, JOURNAL_FILE)), name).events;
}
