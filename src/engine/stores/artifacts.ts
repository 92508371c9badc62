import { UserError } from '../../support/errors.js';

/** Names one artifact for good. Another job can replace an artifact under its name, but not under its handle. */
export interface Handle {
  run: string;
  id: number;
  /** SHA-256, in hex. */
  digest: string;
}

export interface Listed extends Handle {
  name: string;
  bytes: number;
}

/** Where jobs leave files for each other. An artifact is a flat folder, and never changes. */
export interface ArtifactStore {
  /** The workflow run, or the local start, that uploads belong to, and how often it has been tried. */
  readonly run: string;
  readonly attempt: number;
  /** A short-lived artifact is soon superseded, and need not be kept for long. A store may add `.<number>` to the name. */
  upload(name: string, folder: string, isShortLived?: boolean): Promise<Handle & { name?: string }>;
  list(run: string): Promise<Listed[]>;
  /** Throws `BadArtifact` if asking again would not help, and any other error if it might. */
  download(handle: Handle, folder: string, mostBytes: number): Promise<void>;
}

/** The artifact is gone, or is not what it should be. The message is a phrase that says which. */
export class BadArtifact extends UserError {}

export const MIB = 1024 * 1024;

export function formatHandle({ run, id, digest }: Handle): string {
  return `${run}-${id}-${digest}`;
}

export function parseHandle(text: string): Handle {
  const [, run, id, digest] = /^(\d+)-(\d+)-([0-9a-f]{64})$/.exec(text.trim()) ?? [];
  if (run && id && digest) return { run, id: Number(id), digest };
  throw new UserError(
    `${JSON.stringify(text)} is not a journal handle. Pass the "journal" output of a plan step unchanged.`,
  );
}
