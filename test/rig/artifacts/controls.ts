import { randomUUID } from 'node:crypto';
import { unzipSync, zipSync } from 'fflate';
import type { Delay, Fault, Faults } from '../server/faults.js';
import type { ArtifactCall, TwirpMethod } from '../server/twirp.js';
import { type ArtifactStore, type StoredArtifact, zipType } from './store.js';

export type Artifact = Pick<StoredArtifact, 'id' | 'name' | 'runId' | 'attempt' | 'size' | 'digest' | 'retentionDays'>;
export type Files = Record<string, string | Uint8Array>;
/** `Blob` stands for the uploads and downloads themselves, which `*` leaves out. */
type Operation = TwirpMethod | '*' | 'Blob';
type Reference = Pick<Artifact, 'id'>;

/** A test's view of the artifact service: what is stored, and ways to damage it. */
export class Artifacts {
  constructor(
    private readonly store: ArtifactStore,
    private readonly serviceFaults: Faults<ArtifactCall>,
    private readonly blobFaults: Faults<ArtifactCall>,
  ) {}

  /** Oldest first. */
  list(runId: number): Artifact[] {
    return this.store.list(runId).map(describe);
  }

  /** The artifact's files by path. One that was uploaded without an archive is a single file. */
  read(artifact: Reference): Record<string, Buffer> {
    const { name, mimeType, content } = this.#stored(artifact);
    if (mimeType !== zipType) return { [name]: content };
    const files = Object.entries(unzipSync(content)).filter(([path]) => !path.endsWith('/'));
    return Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes)]));
  }

  /** Uploads as one more job of the run would, so the name must be valid and free. */
  upload(runId: number, name: string, files: Files): Artifact {
    const upload = this.store.reserve({ runId, name, jobBackendId: randomUUID(), mimeType: zipType });
    return describe(this.store.finalize(upload, zip(files)));
  }

  delete(artifact: Reference): void {
    this.store.delete(this.#stored(artifact).id);
  }

  /** Ends its retention now. The API still lists it, as expired. */
  expire(artifact: Reference): void {
    this.#stored(artifact).expiresAt = 0;
  }

  /** Deletes the artifact and uploads another under its name, with a new id and a true digest. */
  replace(artifact: Reference, files: Files): Artifact {
    const { runId, name } = this.#stored(artifact);
    this.delete(artifact);
    return this.upload(runId, name, files);
  }

  /**
   * Changes the stored bytes and keeps the id and the digest. An archive stays valid, with the given files or else
   * its own, so that only a check of the digest can tell.
   */
  corrupt(artifact: Reference, files?: Files): void {
    const stored = this.#stored(artifact);
    const bytes = files ? zip(files) : stored.content;
    stored.content = stored.mimeType === zipType ? withComment(bytes) : Buffer.concat([bytes, Buffer.from('!')]);
  }

  /**
   * Makes an operation answer with an error. Returns a function that lifts the fault.
   * The default status is 403, at which the client gives up at once. It retries 429 and 5xx for minutes.
   */
  fail(operation: Operation, fault: Fault<ArtifactCall> = {}): () => void {
    return this.#faultsOf(operation).fail(operation, { status: 403, ...fault });
  }

  /** Makes an operation slow. */
  delay(operation: Operation, delay: Delay<ArtifactCall>): () => void {
    return this.#faultsOf(operation).delay(operation, delay);
  }

  #faultsOf(operation: Operation): Faults<ArtifactCall> {
    return operation === 'Blob' ? this.blobFaults : this.serviceFaults;
  }

  #stored({ id }: Reference): StoredArtifact {
    const artifact = this.store.get(id);
    if (!artifact) throw new Error(`There is no artifact ${id}`);
    return artifact;
  }
}

function describe({ id, name, runId, attempt, size, digest, retentionDays }: StoredArtifact): Artifact {
  return { id, name, runId, attempt, size, digest, retentionDays };
}

function zip(files: Files): Buffer {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** A zip file without a comment ends with the comment's length, zero, in two bytes. */
function withComment(archive: Buffer): Buffer {
  return Buffer.concat([archive.subarray(0, -2), Buffer.from([1, 0]), Buffer.from('!')]);
}
