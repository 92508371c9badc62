import type { JournalEvent } from '../../core/journal/events.js';
import type { RunPosition } from '../../core/journal/position.js';
import type { RunState } from '../../core/journal/state.js';
import { UserError } from '../../support/errors.js';
import type { Git } from '../../workspace/git/git.js';
import { type Revisions } from '../../workspace/git/lfs-transfer.js';
import type { JobCheckout } from '../job-checkout.js';
import { type ArtifactStore, type Handle } from './artifacts.js';
/** A checkpoint is the whole journal, a bundle of all the work on top of the source commit, and its LFS objects. */
export declare const BUNDLE_FILE = "work.bundle";
/** The commit that holds the carried files. It has a fixed date, so every job computes the same id. */
export declare function carriedCommit(git: Git, head: RunPosition['head']): Promise<string>;
/** The commits that a run has made. */
export declare function workOf(state: RunState): Revisions;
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
export declare class LostJournal extends UserError {
}
/** `extras` are more files for the artifact, by name. */
export declare function saveCheckpoint({ git, store, scratch }: JobCheckout, events: JournalEvent[], state: RunState, extras?: Record<string, string>): Promise<Saved>;
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
export declare function uploadJournal(store: ArtifactStore, folder: string, events: JournalEvent[], isShortLived?: boolean): Promise<Saved>;
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
export declare function openCheckpoint({ git, store, scratch }: JobCheckout, handle: Handle): Promise<Checkpoint>;
export declare function downloadJournal(store: ArtifactStore, handle: Handle, folder: string): Promise<JournalEvent[]>;
