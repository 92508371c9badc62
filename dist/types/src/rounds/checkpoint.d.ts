import { UserError } from '../errors.js';
import type { EventOf, JournalEvent } from '../journal/events.js';
import type { RunState } from '../journal/state.js';
import type { Git } from '../workspace/git.js';
import { type Site } from './site.js';
import { type ArtifactStore, type Handle } from './store.js';
/** A checkpoint is the whole journal, and a bundle of all the work on top of the source commit. */
export declare const BUNDLE_FILE = "work.bundle";
/** What the journal of a run in a git repository always knows. */
export interface Position {
    request: EventOf<'run-started'>;
    source: EventOf<'source-set'>;
    head: EventOf<'head-moved'>;
}
export declare function positionOf({ request, source, head }: RunState): Position;
/** The commit that shows the run's work. */
export declare function resultOf(state: RunState): string;
/** The commit that holds the carried files. Every job arrives at the same one. */
export declare function carriedCommit(git: Git, head: Position['head']): Promise<string>;
export interface Checkpoint {
    handle: Handle;
    events: JournalEvent[];
}
export interface Saved extends Checkpoint {
    /** The artifact's. */
    name: string;
}
/** The journal is gone or spoilt, as opposed to out of reach for now. */
export declare class LostJournal extends UserError {
}
/** `extras` are more files for the artifact, by name. */
export declare function saveCheckpoint({ git, store, scratch }: Site, events: JournalEvent[], state: RunState, extras?: Record<string, string>): Promise<Saved>;
/** Uploads the journal with whatever else is in the folder. A name cannot be used twice, so each has a random part. */
export declare function uploadJournal(store: ArtifactStore, folder: string, events: JournalEvent[], passing?: boolean): Promise<Saved>;
/** Returns a checkpoint's journal, and puts its work among the repository's objects. */
export declare function openCheckpoint({ git, store, scratch }: Site, handle: Handle): Promise<Checkpoint>;
export declare function downloadJournal(store: ArtifactStore, handle: Handle, folder: string): Promise<JournalEvent[]>;
